import { setEntry as _setEntry, checkCallback as _checkCallback, checkCount as _checkCount, openSource as _openSource, rangeEnd as _rangeEnd, closeAll as _closeAll, nothingToReduce as _nothingToReduce, rangeStep as _rangeStep, rangeSize as _rangeSize } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const methods = {
  double: n => n * 2,
  isEven: n => n % 2 === 0,
  twice: n => [n, n]
};
export default [((_filter, _flatMap, _map, _left, _left2) => {
  let _index = 0;
  let _index2 = 0;
  let _index3 = 0;
  const _items = [];
  _done: {
    if (_left2 < 1) break _done;
    const _cursors = [];
    try {
      for (let n = 0, _nEnd = _rangeEnd(10); n < _nEnd; n++) {
        const _item = n;
        if (_filter(_item, _index++)) {
          for (let _item2Source = _flatMap(_item, _index2++), _item2Index = 0, _item2Cursor = _openSource(_cursors, _item2Source, "flatMap"); _item2Cursor ? _item2Cursor.next() : _item2Index < _item2Source.length; _item2Index++) {
            const _item2 = _item2Cursor ? _item2Cursor.value : _item2Source[_item2Index];
            const _item3 = _map(_item2, _index3++);
            if (--_left < 0) {
              _items.push(_item3);
              if (--_left2 < 1) break _done;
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
  }
  return _items;
})(methods.isEven, _checkCallback(methods.twice, "flatMap"), methods.double, _checkCount(1, "drop"), _checkCount(3, "take")), (_reduce => {
  let _index = 0;
  let _total;
  for (let _nStart = 10, _nEnd = 0, _nStep = _rangeStep(-4), _nIndex = 0, _nSize = _rangeSize(_nStart, _nEnd, _nStep); _nIndex < _nSize; _nIndex++) {
    const n = _nStart + _nIndex * _nStep;
    const _item = n;
    _total = _index ? _reduce(_total, _item, _index++) : (_index++, _item);
  }
  return _index ? _total : _nothingToReduce();
})((a, b) => a + b), (() => {
  const _items = new Map();
  for (let _keySource = ["a", "b"], _keyIndex = 0; _keyIndex < _keySource.length; _keyIndex++) {
    const key = _keySource[_keyIndex];
    _setEntry(_items, [key, key.length]);
  }
  return _items;
})()];
