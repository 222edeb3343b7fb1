import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

const prices = [2, 3];

export default monadic(() => {
  price: prices;
  count: range(1, 4);
  pure: price * count;
}).reduce((sum, cost) => sum + cost, 0);
