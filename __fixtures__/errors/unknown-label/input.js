import { monadic } from "monadic.macro";

monadic(() => {
  row: for (const cell of [1]) console.log(cell);
  pure: 1;
});
