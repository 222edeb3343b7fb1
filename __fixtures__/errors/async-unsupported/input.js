import { mdo } from "monadic.macro";
import { State } from "monadic.macro/runtime";

mdo(State, async () => {
  pure: await 1;
});
