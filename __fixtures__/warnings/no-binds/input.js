import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

const checkOwner = () => Result.err("forbidden");

export default mdo(Result, () => {
  checkOwner();
  return "deleted";
});
