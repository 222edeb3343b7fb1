import { elements as _elements, omit as _omit } from "monadic.macro/internal";
import { propertyKey as _propertyKey, bound as _bound3 } from "monadic.macro/internal";
import { invoke as _invoke, checked as _checked, leave as _leave } from "monadic.macro/internal";
import { each as _each, keys as _keys, again as _again } from "monadic.macro/internal";
import { block as _block } from "monadic.macro/internal";
import { Monoid, Writer } from "monadic.macro/runtime";
const W = Writer(Monoid.string);
const tagger = {
  mark: "#",
  tag(parts, value) {
    return this.mark + parts[0] + value;
  },
  marked(value) {
    return this.mark + value;
  }
};
export default W.run(_block(W, _M => {
  let first;
  let others;
  const _value = [undefined, 1, 2];
  const _rest = () => {
    let k;
    let rest;
    const _value3 = {
      k: 1,
      other: 2
    };
    ({} = _value3);
    return _M.flatMap(_checked(_M, W.pure("k"), "$(W.pure(\"k\"))"), _bound2 => {
      k = _value3[_bound2];
      rest = _omit(_value3, [_bound2]);
      const _rest2 = () => {
        const _value4 = _propertyKey(first);
        const _k = k;
        const _others = others;
        const _tagger = tagger;
        const _value5 = _tagger.tag;
        const _value6 = _bound3(_value5, _tagger);
        return _M.flatMap(_checked(_M, W.pure(0), "$(W.pure(0))"), _bound4 => {
          const _value7 = _value6`n${_bound4}`;
          const _tagger2 = tagger;
          const _value8 = _tagger2.marked;
          return _M.flatMap(_checked(_M, W.pure(1), "$(W.pure(1))"), _bound5 => _M.pure({
            [_value4]: _k,
            others: _others,
            tagged: _value7,
            marked: _invoke(_value8, _tagger2, _bound5)
          }));
        });
      };
      const _round = _position => {
        _position = _position.next();
        if (!_position) return _leave(_M, () => _rest2());
        const key = _position.value;
        return _M.flatMap(_checked(_M, W.tell(key), "$(W.tell(key))"), () => _round(_position));
      };
      return _each(_M, _keys(rest), _position => _round(_position));
    });
  };
  const _round2 = _position2 => {
    _position2 = _position2.next();
    if (!_position2) return _leave(_M, () => _rest());
    const _items = _position2.value;
    const _value2 = _items.at(0);
    let _result;
    const _rest3 = () => {
      first = _result;
      others = _items.from(1);
      return _again(_M, () => _round2(_position2));
    };
    if (_value2 === void 0) return _M.flatMap(_checked(_M, W.pure("a"), "$(W.pure(\"a\"))"), _bound => {
      _result = _bound;
      return _rest3();
    });
    _result = _value2;
    return _rest3();
  };
  return _each(_M, _elements(_value), _position2 => _round2(_position2));
}));
