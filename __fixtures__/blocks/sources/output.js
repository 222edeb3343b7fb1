import { openSource as _openSource, rangeStep as _rangeStep, rangeSize as _rangeSize, closeAll as _closeAll, seq as _seq } from "monadic.macro/internal";
import { range, Option } from "monadic.macro/runtime";
const stock = new Map([["tea", {
  count: 2
}], ["jam", {}]]);
export default _seq(function* () {
  const _cursors = [];
  try {
    for (let _source3 = stock, _i4 = 0, _cursor2 = _openSource(_cursors, _source3, "entry"); _cursor2 ? _cursor2.next() : _i4 < _source3.length; _i4++) {
      const entry = _cursor2 ? _cursor2.value : _source3[_i4];
      const [name, {
        count = 1
      }] = entry;
      for (let _source2 = ["S", "L"], _i3 = 0; _i3 < _source2.length; _i3++) {
        const size = _source2[_i3];
        for (let _start = count, _end = 0, _step = _rangeStep(-1), _size = _rangeSize(_start, _end, _step), _i2 = 0; _i2 < _size; _i2++) {
          const step = _start + _i2 * _step;
          for (let _source = Option.some(step * 3), _i = 0, _cursor = _openSource(_cursors, _source, "price"); _cursor ? _cursor.next() : _i < _source.length; _i++) {
            const price = _cursor ? _cursor.value : _source[_i];
            yield [entry.length, name, size, price];
          }
        }
      }
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  } finally {
    _closeAll(_cursors);
  }
});
