import { isOk as _isOk, nothingToReduce as _nothingToReduce } from "monadic.macro/internal";
import { rangeEnd as _rangeEnd, uncounted as _uncounted } from "monadic.macro/internal";
import { Nullable, Result, range } from "monadic.macro/runtime";
export default [(() => {
  const _bound3 = Result.ok(null);
  /* istanbul ignore next -- @preserve */
  if ((_bound3?.ok !== true || _bound3.value === void 0) && !_isOk(_bound3, "$(Result.ok(null))")) return _bound3;
  /* istanbul ignore next -- @preserve */
  const _bound = _bound3.value;
  /* istanbul ignore next -- @preserve */
  let _result = _bound;
  _else: {
    const _taken = _result == null && true;
    /* istanbul ignore next -- @preserve */
    if (!_taken) break _else;
    {
      const _bound4 = Result.err("none");
      /* istanbul ignore next -- @preserve */
      if ((_bound4?.ok !== true || _bound4.value === void 0) && !_isOk(_bound4, "$(Result.err(\"none\"))")) return _bound4;
      /* istanbul ignore next -- @preserve */
      const _bound2 = _bound4.value;
      /* istanbul ignore next -- @preserve */
      _result = _bound2;
    }
  }
  /* istanbul ignore next -- @preserve */
  return {
    ok: true,
    value: _result
  };
})(), (_reduce => {
  /* istanbul ignore next -- @preserve */
  let _index = 0;
  /* istanbul ignore next -- @preserve */
  let _total;
  for (let n = 0, _nEnd = _rangeEnd(4); n < _nEnd; n++) {
    _else2: {
      const _taken2 = !(n > 1);
      /* istanbul ignore next -- @preserve */
      if (!_taken2) break _else2;
      /* istanbul ignore next -- @preserve */
      continue;
    }
    const _item = n;
    /* istanbul ignore next -- @preserve */
    _total = _index ? _reduce(_total, _item, _index++) : (_index++, _item);
  }
  /* istanbul ignore next -- @preserve */
  return _index ? _total : _nothingToReduce();
})((a, b) => a + b), (() => {
  /* istanbul ignore next -- @preserve */
  let size;
  /* istanbul ignore next -- @preserve */
  let k;
  const _value = {};
  /* istanbul ignore next -- @preserve */
  ({} = _value);
  /* istanbul ignore next -- @preserve */
  const _value2 = _value["size"];
  size = (_value4 => _uncounted(/* istanbul ignore next -- @preserve */_value4 ? 1 : _value2))(_value2 === void 0 && true);
  const _bound2 = Result.ok("k");
  /* istanbul ignore next -- @preserve */
  if ((_bound2?.ok !== true || _bound2.value === void 0) && !_isOk(_bound2, "$(Result.ok(\"k\"))")) return _bound2;
  /* istanbul ignore next -- @preserve */
  const _bound = _bound2.value;
  /* istanbul ignore next -- @preserve */
  const _value3 = _value[_bound];
  k = (_value5 => _uncounted(/* istanbul ignore next -- @preserve */_value5 ? 2 : _value3))(_value3 === void 0 && true);
  return {
    ok: true,
    value: [size, k]
  };
})(), (() => {
  const _n = 1;
  /* istanbul ignore next -- @preserve */
  if (_n == null) return _n ?? void 0;
  const n = _n;
  return _uncounted(/* istanbul ignore next -- @preserve */n + 1 ?? void 0);
})()];
