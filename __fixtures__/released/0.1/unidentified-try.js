import { shortCircuitBlock as _shortCircuitBlock } from "monadic.macro/internal";
import { Option, Result } from "monadic.macro/runtime";
const attempt = (M, m, log) => _shortCircuitBlock(M, "try", (_M, _monad) => {
  try {
    const _value = m;
    if (!_monad.passes(_value, "value")) return _monad.result(_value);
    const value = _monad.value(_value);
    return _M.pure(value + 1);
  } finally {
    log.push("finally");
  }
  return _M.pure(void 0);
});
const log = [];
export default [attempt(Result, Result.err("no"), log), attempt(Option, Option.some(1), log), log];
