import { seq as _seq } from "monadic.macro/internal";
export default _seq(function* () {
  let total = 0;
  const _total2 = total;
  for (let _xSource2 = [1, 2], _xIndex2 = 0; _xIndex2 < _xSource2.length; _xIndex2++) {
    const x = _xSource2[_xIndex2];
    let total = _total2;
    total += x;
    const _total = total;
    for (let _xSource = [x * 10, x * 20], _xIndex = 0; _xIndex < _xSource.length; _xIndex++) {
      const _x = _xSource[_xIndex];
      let total = _total;
      total += _x;
      yield total;
    }
  }
});
