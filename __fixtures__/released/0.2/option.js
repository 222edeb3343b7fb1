import { isSome as _isSome, none as _none, shortCircuitBlock as _shortCircuitBlock } from "monadic.macro/internal";
import { Option, Result } from "monadic.macro/runtime";
const unknown = M => M;
const half = n => {
  const _x = Option.fromNullable(n);
  if ((_x?.some !== true || _x.value === void 0) && !_isSome(_x, "x")) return _x;
  const x = _x.value;
  if (x % 2 !== 0) return _none;
  return {
    some: true,
    value: x / 2
  };
};
const waiting = _shortCircuitBlock(unknown(Result), "async", async (_M, _monad) => {
  const _n = await Promise.resolve(Result.ok(1));
  if (!_monad.passes(_n, "n")) return _monad.result(_n);
  const n = _monad.value(_n);
  return _M.pure(await (n + 1));
});
export default Promise.all([half(4), half(3), half(null), waiting]);
