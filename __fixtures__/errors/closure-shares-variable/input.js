import { monadic } from "monadic.macro";

monadic(() => {
  let count = 0;
  const next = () => count++;
  x: [1, 2];
  pure: x + next();
});
