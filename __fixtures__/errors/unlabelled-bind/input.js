import { monadic } from "monadic.macro";

monadic(() => {
  for (const _ of [1]);
  pure: 1;
});
