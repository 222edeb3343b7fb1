import { leave as _leave, single as _single, checked as _checked } from "monadic.macro/internal";
import { attempt as _attempt, tryBlock as _tryBlock } from "monadic.macro/internal";
import { Option, Result } from "monadic.macro/runtime";
const attempt = (M, m, log) => _tryBlock(M, ["tryFinally"], _M => {
  return _attempt(_M, () => _M.flatMap(_checked(_M, m, "value"), _single((value) => {
    const _result = value + 1;
    return _leave(_M, () => _M.pure(_result));
  })), void 0, () => {
    log.push("finally");
    return _leave(_M);
  });
});
const log = [];
export default [attempt(Result, Result.err("no"), log), attempt(Option, Option.some(1), log), log];
