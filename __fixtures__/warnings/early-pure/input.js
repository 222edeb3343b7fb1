import { monadic } from "monadic.macro";

export default monadic(() => {
  row: [[1, 2], [3]];
  for (const cell of row) {
    pure: cell;
  }
}).toArray();
