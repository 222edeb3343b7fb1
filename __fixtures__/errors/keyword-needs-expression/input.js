import { monadic } from "monadic.macro";

monadic(() => {
  guard: for (const _ of [1]);
  pure: 1;
});
