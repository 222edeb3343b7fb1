import { monadic } from "monadic.macro";

let rows = [1, 2];
rows = monadic(() => {
  row: rows;
  pure: row * 2;
});

// Reading it would never end.
export default Array.isArray(rows);
