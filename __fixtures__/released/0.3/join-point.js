import { fixed as _fixed, Seq as _Seq, block as _block } from "monadic.macro/internal";
export default _block(_Seq, _M => {
  return _M.flatMap(_fixed(["small", "large"]), (size) => {
    let order = size;
    const _rest = order => _M.pure(order);
    if (size === "large") {
      const _order = order;
      return _M.flatMap(_fixed(["cream", "syrup"]), (extra) => {
        let order = _order;
        order += ` with ${extra}`;
        return _rest(order);
      });
    }
    return _rest(order);
  });
});
