import { mdo } from "monadic.macro";
import { State } from "monadic.macro/runtime";

mdo(State, () => {
  n: State.get();
  guard: n > 0;
  pure: n;
});
