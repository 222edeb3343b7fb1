import { monadic } from "monadic.macro";
import { Option } from "monadic.macro/runtime";

monadic(() => {
  x: [1];
  Option.some(x);
});
