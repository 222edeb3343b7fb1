import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const check = (size) => (size > 1 ? Result.err("too big") : Result.ok());

export default mdo(Result, () => {
  sizes: Result.ok([1, 2]);
  sizes.forEach((size) => {
    _: check(size);
  });
  pure: "all fit";
});
