import { rangeEnd as _rangeEnd, openSource as _openSource } from "monadic.macro/internal";
import { closeAll as _closeAll } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const prices = [2, 3];
export default ((_reduce, _total) => {
  const _cursors = [];
  try {
    for (let _priceSource = prices, _priceIndex = 0, _priceCursor = _openSource(_cursors, _priceSource, "price"); _priceCursor ? _priceCursor.next() : _priceIndex < _priceSource.length; _priceIndex++) {
      const price = _priceCursor ? _priceCursor.value : _priceSource[_priceIndex];
      for (let count = 1, _countEnd = _rangeEnd(4); count < _countEnd; count++) {
        _total = _reduce(_total, price * count);
      }
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
  return _total;
})((sum, cost) => sum + cost, 0);
