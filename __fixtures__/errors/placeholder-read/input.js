import { monadic } from "monadic.macro";

monadic(() => {
  x: for (const _ of [1]);
  pure: _;
});
