import { checked as _checked, block as _block } from "monadic.macro/internal";
import { State } from "monadic.macro/runtime";
const next = _block(State, _M => {
  return _M.flatMap(_checked(_M, State.get(), "id"), (id) => {
    return _M.flatMap(_checked(_M, State.put(id + 1), "_: State.put(id + 1)"), () => _M.pure(`id${id}`));
  });
});
export default State.run(next, 7);
