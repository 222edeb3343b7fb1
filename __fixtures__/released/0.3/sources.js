import { rangeStep as _rangeStep, rangeSize as _rangeSize } from "monadic.macro/internal";
import { seq as _seq } from "monadic.macro/internal";
import { range, Option } from "monadic.macro/runtime";
const stock = new Map([["tea", {
  count: 2
}], ["jam", {}]]);
export default _seq(function* (_run) {
  try {
    const _items = _run.open(stock, "entry");
    for (let _i = 0; _i < _items.length; _i = _run.next(_items, _i)) {
      const entry = _items[_i];
      const [name, {
        count = 1
      }] = entry;
      const _sizes = ["S", "L"];
      for (let _i = 0; _i < _sizes.length; _i++) {
        const size = _sizes[_i];
        const _stepStart = count;
        const _stepEnd = 0;
        const _stepStep = _rangeStep(-1);
        const _stepSize = _rangeSize(_stepStart, _stepEnd, _stepStep);
        for (let _stepIndex = 0; _stepIndex < _stepSize; _stepIndex++) {
          const step = _stepStart + _stepIndex * _stepStep;
          const _prices = _run.open(Option.some(step * 3), "price");
          for (let _i = 0; _i < _prices.length; _i = _run.next(_prices, _i)) {
            const price = _prices[_i];
            if (_run.mustYield([entry.length, name, size, price])) yield _run.item;
          }
        }
      }
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
});
