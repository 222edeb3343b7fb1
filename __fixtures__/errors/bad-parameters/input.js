import { monadic } from "monadic.macro";

monadic((x) => {
  pure: x;
});
