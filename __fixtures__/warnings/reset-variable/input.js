import { monadic } from "monadic.macro";

export default monadic(() => {
  let n = 0;
  row: ["tea", "jam"];
  n++;
  pure: `${n}. ${row}`;
}).toArray();
