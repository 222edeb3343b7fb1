import { nothingToReduce as _nothingToReduce, rangeEnd as _rangeEnd } from "monadic.macro/internal";
import { checkCallback as _checkCallback, checkCount as _checkCount } from "monadic.macro/internal";
import { openSource as _openSource, closeAll as _closeAll } from "monadic.macro/internal";
import { setEntry as _setEntry, rangeStep as _rangeStep } from "monadic.macro/internal";
import { rangeSize as _rangeSize } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const log = [];
function* counted(name, count) {
  try {
    for (let n = 0; n < count; n++) yield n;
  } finally {
    log.push(`closed ${name}`);
  }
}
const methods = {
  double: n => n * 2,
  isEven: n => n % 2 === 0,
  twice: n => [n, n],
  missing: undefined,
  negative: -1
};
const failure = run => {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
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
      for (let _nSource = counted("taken", 10), _nIndex = 0, _nCursor = _openSource(_cursors, _nSource, "n"); _nCursor ? _nCursor.next() : _nIndex < _nSource.length; _nIndex++) {
        const n = _nCursor ? _nCursor.value : _nSource[_nIndex];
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
})(_checkCallback(methods.isEven, "filter"), _checkCallback(methods.twice, "flatMap"), _checkCallback(methods.double, "map"), _checkCount(1, "drop"), _checkCount(3, "take")), (_reduce => {
  let _index = 0;
  let _total;
  const _nStart = 10;
  const _nEnd = 0;
  const _nStep = _rangeStep(-4);
  const _nSize = _rangeSize(_nStart, _nEnd, _nStep);
  for (let _nIndex = 0; _nIndex < _nSize; _nIndex++) {
    const n = _nStart + _nIndex * _nStep;
    const _item = n;
    _total = _index ? _reduce(_total, _item, _index++) : (_index++, _item);
  }
  return _index ? _total : _nothingToReduce();
})((a, b) => a + b), (() => {
  const _items = new Map();
  const _items2 = ["a", "bc"];
  for (let _i = 0; _i < _items2.length; _i++) {
    const key = _items2[_i];
    _setEntry(_items, [key, key.length]);
  }
  return _items;
})(), (() => {
  const _items = new Set();
  for (let n = 0, _nEnd = _rangeEnd(5); n < _nEnd; n++) {
    _items.add(n % 2);
  }
  return _items;
})(), (_find => {
  let _answer;
  _done: {
    const _cursors = [];
    try {
      for (let _nSource = counted("found", 10), _nIndex = 0, _nCursor = _openSource(_cursors, _nSource, "n"); _nCursor ? _nCursor.next() : _nIndex < _nSource.length; _nIndex++) {
        const n = _nCursor ? _nCursor.value : _nSource[_nIndex];
        const _item = n;
        if (_find(_item)) {
          _answer = _item;
          break _done;
        }
      }
    } catch (_error) {
      _closeAll(_cursors, true);
      throw _error;
    } finally {
      _closeAll(_cursors);
    }
  }
  return _answer;
})(n => n > 2), failure(() => (_reduce => {
  let _index = 0;
  let _total;
  for (let n = 0, _nEnd = _rangeEnd(0); n < _nEnd; n++) {
    const _item = n;
    _total = _index ? _reduce(_total, _item, _index++) : (_index++, _item);
  }
  return _index ? _total : _nothingToReduce();
})((a, b) => a + b)), failure(() => (_map => {
  let _index = 0;
  const _items = [];
  const _ns = [1];
  for (let _i = 0; _i < _ns.length; _i++) {
    const n = _ns[_i];
    _items.push(_map(n, _index++));
  }
  return _items;
})(_checkCallback(methods.missing, "map"))), failure(() => (_left => {
  const _items = [];
  _done: {
    if (_left < 1) break _done;
    const _ns = [1];
    for (let _i = 0; _i < _ns.length; _i++) {
      const n = _ns[_i];
      _items.push(n);
      if (--_left < 1) break _done;
    }
  }
  return _items;
})(_checkCount(methods.negative, "take"))), failure(() => (() => {
  const _items = [];
  const _cursors = [];
  try {
    for (let _nSource = counted("failed", 3), _nIndex = 0, _nCursor = _openSource(_cursors, _nSource, "n"); _nCursor ? _nCursor.next() : _nIndex < _nSource.length; _nIndex++) {
      const n = _nCursor ? _nCursor.value : _nSource[_nIndex];
      if (n) throw new RangeError("one");
      _items.push(n);
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
  return _items;
})()), log];
