import { monadic } from "monadic.macro";

export default monadic(() => {
  kind: ["pair", "one", "none"];
  let word = "";
  switch (kind) {
    case "pair":
      first: "ab";
      word += first;
    // falls through
    case "one":
      second: "x";
      word += second;
      break;
    default:
      word = "-";
  }
  pure: word;
});
