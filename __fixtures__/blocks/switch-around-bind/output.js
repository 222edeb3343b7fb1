import { checked as _checked, fixed as _fixed, Seq as _Seq } from "monadic.macro/internal";
import { block as _block } from "monadic.macro/internal";
export default _block(_Seq, _M => {
  const _items3 = _fixed(["pair", "one", "none"]);
  return _M.flatMap(_items3, (kind) => {
    let word = "";
    const _rest = word => _M.pure(word);
    const _case = word => {
      const _word = word;
      const _items = _checked(_M, "x", "second");
      return _M.flatMap(_items, (second) => {
        let word = _word;
        word += second;
        return _rest(word);
      });
    };
    switch (kind) {
      case "pair":
        {
          const _word2 = word;
          const _items2 = _checked(_M, "ab", "first");
          return _M.flatMap(_items2, (first) => {
            let word = _word2;
            word += first;
            return _case(word);
          });
        }
      // falls through
      case "one":
        return _case(word);
      default:
        {
          word = "-";
          return _rest(word);
        }
    }
    return _rest(word);
  });
});
