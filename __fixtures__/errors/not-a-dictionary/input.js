import { mdo } from "monadic.macro";
import { Writer } from "monadic.macro/runtime";

mdo(Writer, () => {
  pure: 1;
});
