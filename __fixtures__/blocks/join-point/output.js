import { fixed as _fixed, Seq as _Seq, block as _block } from "monadic.macro/internal";
export default _block(_Seq, _M => {
  const _items2 = _fixed(["small", "large"]);
  return _M.flatMap(_items2, (size) => {
    let order = size;
    const _rest = order => _M.pure(order);
    if (size === "large") {
      const _order = order;
      const _items = _fixed(["cream", "syrup"]);
      return _M.flatMap(_items, (extra) => {
        let order = _order;
        order += ` with ${extra}`;
        return _rest(order);
      });
    }
    return _rest(order);
  });
});
