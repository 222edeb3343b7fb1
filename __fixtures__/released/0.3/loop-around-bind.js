import { leave as _leave, again as _again, checked as _checked } from "monadic.macro/internal";
import { repeat as _repeat, block as _block } from "monadic.macro/internal";
import { State } from "monadic.macro/runtime";
const sumUpTo = limit => _block(State, _M => {
  const _rest = () => _M.pure("never");
  let i = 1;
  const _round = i => {
    if (!(i < 10)) return _leave(_M, () => _rest());
    if (i % 2 === 0) return _again(_M, () => _next(i));
    return _M.flatMap(_checked(_M, State.get(), "sum"), (sum) => {
      if (sum > limit) {
        const _result = i;
        return _leave(_M, () => _M.pure(_result));
      }
      return _M.flatMap(_checked(_M, State.put(sum + i), "_: State.put(sum + i)"), () => _next(i));
    });
  };
  const _next = i => {
    i++;
    return _round(i);
  };
  return _repeat(_M, () => _round(i));
});
export default [State.run(sumUpTo(5), 0), State.run(sumUpTo(99), 0)];
