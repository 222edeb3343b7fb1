import { rangeEnd as _rangeEnd, seq as _seq } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
export default _seq(function* () {
  for (let x = 1, _end2 = _rangeEnd(7); x < _end2; x++) {
    for (let y = 1, _end = _rangeEnd(x); y < _end; y++) {
      // Odd ones only.
      if (!(y % 2 === 1)) continue;
      const z = y + 1;
      yield [x, z];
    }
  }
});
