import { rangeEnd as _rangeEnd, openSource as _openSource, closeAll as _closeAll } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const prices = [2, 3];
export default ((_f, _total) => {
  let _count = 0;
  const _cursors = [];
  try {
    for (let _source = prices, _i = 0, _cursor = _openSource(_cursors, _source, "price"); _cursor ? _cursor.next() : _i < _source.length; _i++) {
      const price = _cursor ? _cursor.value : _source[_i];
      for (let count = 1, _end = _rangeEnd(4); count < _end; count++) {
        _total = _f(_total, price * count, _count++);
      }
    }
    return _total;
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
})((sum, cost) => sum + cost, 0);
