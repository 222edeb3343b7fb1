import { monadic } from "monadic.macro";

export default monadic(() => {
  let total = 0;
  x: [1, 2];
  total += x;
  x: [x * 10, x * 20];
  total += x;
  pure: total;
});
