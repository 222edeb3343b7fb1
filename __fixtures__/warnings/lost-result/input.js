import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

export default mdo(Result, () => {
  try {
    port: Result.ok(JSON.parse("80"));
  } catch {
    pure: 8080;
  }
});
