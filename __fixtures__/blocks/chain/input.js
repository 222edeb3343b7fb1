import { mdo } from "monadic.macro";
import { State } from "monadic.macro/runtime";

const next = mdo(State, () => {
  id: State.get();
  _: State.put(id + 1);
  pure: `id${id}`;
});

export default State.run(next, 7);
