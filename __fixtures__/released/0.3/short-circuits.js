import { isSome as _isSome, none as _none, isOk as _isOk } from "monadic.macro/internal";
import { isNeverthrowOk as _isNeverthrowOk } from "monadic.macro/internal";
import { Neverthrow } from "monadic.macro/neverthrow";
import { Option, Result } from "monadic.macro/runtime";
const failure = run => {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
};
const option = m => {
  const _n = m;
  if ((_n?.some !== true || _n.value === void 0) && !_isSome(_n, "n")) return _n;
  const n = _n.value;
  if (n === 0) return _none;
  return {
    some: true,
    value: [n]
  };
};
const result = m => {
  const _n = m;
  if ((_n?.ok !== true || _n.value === void 0) && !_isOk(_n, "n")) return _n;
  const n = _n.value;
  return {
    ok: true,
    value: [n]
  };
};
const theirs = m => {
  const _n = m;
  if (!_isNeverthrowOk(_n, "n")) return _n;
  const n = _n.value;
  return Neverthrow.pure([n]);
};
export default [[Option.some(1), Option.some(0), Option.some(), Option.none].map(option), [Result.ok(1), Result.ok(), Result.err("no")].map(result), theirs(Neverthrow.pure(1)).value, [option, result, theirs].map(block => failure(() => block(1)))];
