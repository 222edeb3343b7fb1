import { monadic } from "monadic.macro";
import { range, Option } from "monadic.macro/runtime";

const stock = new Map([["tea", { count: 2 }], ["jam", {}]]);

export default monadic(() => {
  entry: for (const [name, { count = 1 }] of stock);
  size: ["S", "L"];
  step: range(count, 0, -1);
  price: Option.some(step * 3);
  pure: [entry.length, name, size, price];
});
