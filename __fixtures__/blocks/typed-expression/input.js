import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

const text = { join: (...parts) => parts.join("") };

export default monadic(function* ($) {
  const n = yield* $(range(2));
  return text.join(n, n > 0 ? yield* $("ab") : "-");
});
