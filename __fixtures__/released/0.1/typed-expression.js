import { Seq as _Seq, checked as _checked, block as _block } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const text = {
  join: (...parts) => parts.join("")
};
export default _block(_Seq, _M => {
  return _M.flatMap(range(2), n => {
    const _text = text;
    const _value = _text.join;
    const _n = n;
    let _result;
    const _rest = _result => _M.pure(_value.call(_text, _n, _result));
    if (n > 0) {
      const _result2 = _result;
      return _M.flatMap(_checked(_M, "ab", "$(\"ab\")"), _bound => {
        let _result = _result2;
        _result = _bound;
        return _rest(_result);
      });
    }
    _result = "-";
    return _rest(_result);
  });
});
