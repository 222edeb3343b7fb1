import { mdo } from "monadic.macro";
import { State } from "monadic.macro/runtime";

export default mdo(State, () => {
  State.put(5);
  count: State.get();
  pure: count;
});
