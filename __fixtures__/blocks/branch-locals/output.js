import { seq as _seq } from "monadic.macro/internal";
export default _seq(function* () {
  let total = 0;
  const _total2 = total;
  for (let _source2 = [1, 2], _i2 = 0; _i2 < _source2.length; _i2++) {
    const x = _source2[_i2];
    let total = _total2;
    total += x;
    const _total = total;
    for (let _source = [x * 10, x * 20], _i = 0; _i < _source.length; _i++) {
      const _x = _source[_i];
      let total = _total;
      total += _x;
      yield total;
    }
  }
});
