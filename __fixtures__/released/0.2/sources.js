import { openSource as _openSource, rangeStep as _rangeStep, rangeSize as _rangeSize, closeAll as _closeAll, seq as _seq } from "monadic.macro/internal";
import { range, Option } from "monadic.macro/runtime";
const stock = new Map([["tea", {
  count: 2
}], ["jam", {}]]);
export default _seq(function* () {
  const _cursors = [];
  try {
    for (let _entrySource = stock, _entryIndex = 0, _entryCursor = _openSource(_cursors, _entrySource, "entry"); _entryCursor ? _entryCursor.next() : _entryIndex < _entrySource.length; _entryIndex++) {
      const entry = _entryCursor ? _entryCursor.value : _entrySource[_entryIndex];
      const [name, {
        count = 1
      }] = entry;
      for (let _sizeSource = ["S", "L"], _sizeIndex = 0; _sizeIndex < _sizeSource.length; _sizeIndex++) {
        const size = _sizeSource[_sizeIndex];
        for (let _stepStart = count, _stepEnd = 0, _stepStep = _rangeStep(-1), _stepIndex = 0, _stepSize = _rangeSize(_stepStart, _stepEnd, _stepStep); _stepIndex < _stepSize; _stepIndex++) {
          const step = _stepStart + _stepIndex * _stepStep;
          for (let _priceSource = Option.some(step * 3), _priceIndex = 0, _priceCursor = _openSource(_cursors, _priceSource, "price"); _priceCursor ? _priceCursor.next() : _priceIndex < _priceSource.length; _priceIndex++) {
            const price = _priceCursor ? _priceCursor.value : _priceSource[_priceIndex];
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
