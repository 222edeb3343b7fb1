import { seq as _seq } from "monadic.macro/internal";
export default _seq(function* (_run) {
  let total = 0;
  const _total2 = total;
  const _xs = [1, 2];
  for (let _i = 0; _i < _xs.length; _i++) {
    const x = _xs[_i];
    let total = _total2;
    total += x;
    const _total = total;
    const _items = [x * 10, x * 20];
    for (let _i = 0; _i < _items.length; _i++) {
      const _x = _items[_i];
      let total = _total;
      total += _x;
      if (_run.mustYield(total)) yield _run.item;
    }
  }
});
