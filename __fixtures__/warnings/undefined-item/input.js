import { monadic } from "monadic.macro";

export default monadic(() => {
  x: [1, 2, 3];
  if (x > 1) pure: x;
}).toArray();
