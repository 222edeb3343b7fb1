import { rangeEnd as _rangeEnd, seq as _seq } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
export default _seq(function* (_run) {
  for (let x = 1, _xEnd = _rangeEnd(7); x < _xEnd; x++) {
    for (let y = 1, _yEnd = _rangeEnd(x); y < _yEnd; y++) {
      // Odd ones only.
      if (y % 2 !== 1) continue;
      const z = y + 1;
      if (_run.mustYield([x, z])) yield _run.item;
    }
  }
});
