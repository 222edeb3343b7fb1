import { invoke as _invoke, checked as _checked } from "monadic.macro/internal";
import { rangeEnd as _rangeEnd, nothing as _nothing } from "monadic.macro/internal";
import { scanOn as _scanOn, scan as _scan, Seq as _Seq } from "monadic.macro/internal";
import { block as _block } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const text = {
  join: (...parts) => parts.join("")
};
export default _block(_Seq, _M => {
  const _from = (_index, _end) => {
    while (_index < _end) {
      const n = _index++;
      const _text = text;
      const _value = _text.join;
      const _n = n;
      let _result;
      const _rest = _result => _M.pure(_invoke(_value, _text, _n, _result));
      if (n > 0) {
        const _result2 = _result;
        const _items = _checked(_M, "ab", "$(\"ab\")");
        const _found = _M.flatMap(_items, _bound => {
          let _result = _result2;
          _result = _bound;
          return _rest(_result);
        });
        if (_found !== _nothing) return _scanOn(_found, _from, _index, _end);
        continue;
      }
      _result = "-";
      const _found2 = _rest(_result);
      if (_found2 !== _nothing) return _scanOn(_found2, _from, _index, _end);
    }
    return _nothing;
  };
  return _scan(_from, 0, _rangeEnd(2));
});
