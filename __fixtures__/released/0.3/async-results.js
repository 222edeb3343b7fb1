import { asyncBlock as _asyncBlock, isOk as _isOk } from "monadic.macro/internal";
import { isSome as _isSome, none as _none } from "monadic.macro/internal";
import { Option, Result } from "monadic.macro/runtime";
const unknown = M => M;
const log = [];
const check = async n => n > 0 ? Result.ok(n) : Result.err(`${n} is too small`);
const total = numbers => _asyncBlock(unknown(Result), {
  total: async (_M, _run) => {
    let sum = 0;
    try {
      for await (const number of _run.iterate(numbers)) {
        try {
          const _n = await _run.stoppable(check(number));
          if (!_run.holds(_n, "n") && !_run.succeeded(await _run.start())) return _run.failure;
          const n = _run.value;
          sum += _run.throwIfStopped(await _run.stoppableOperand(n));
        } catch (_error) {
          return _run.returnStop(_error);
        }
      }
      _run.throwIfStopped();
    } catch (_error2) {
      let error = _run.caught(_error2);
      sum = error;
    } finally {
      let _afterStop = _run.shield();
      try {
        log.push(_run.throwIfStopped(await _run.stoppableOperand(sum)));
        _afterStop = false;
      } finally {
        _run.unshield(_afterStop);
      }
    }
    _run.throwIfStopped();
    return _M.pure(_run.throwIfStopped(await _run.stoppable(sum)));
  }
}.total);
const identified = n => (async () => {
  const _a = await check(n);
  if ((_a?.ok !== true || _a.value === void 0) && !_isOk(_a, "a")) return _a;
  const a = _a.value;
  const _b = await check(a - 1);
  if ((_b?.ok !== true || _b.value === void 0) && !_isOk(_b, "b")) return _b;
  const b = _b.value;
  return {
    ok: true,
    value: await (a + b)
  };
})();
const optional = n => (async () => {
  const _a = await Promise.resolve(Option.some(n));
  if ((_a?.some !== true || _a.value === void 0) && !_isSome(_a, "a")) return _a;
  const a = _a.value;
  if (!(a > 1)) return _none;
  return {
    some: true,
    value: await a
  };
})();
const failing = {
  async *[Symbol.asyncIterator]() {
    throw "down";
  }
};
async function main() {
  return [await total([1, 2]), await total([1, 0]), await total(failing), await identified(2), await identified(1), await optional(2), await optional(1), log];
}
export default main();
