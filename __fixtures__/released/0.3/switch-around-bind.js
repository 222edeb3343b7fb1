import { checked as _checked, fixed as _fixed, Seq as _Seq } from "monadic.macro/internal";
import { block as _block } from "monadic.macro/internal";
export default _block(_Seq, _M => {
  const _items = _fixed(["pair", "one", "none"]);
  return _M.flatMap(_items, (kind) => {
    let word = "";
    const _rest = word => _M.pure(word);
    const _case = word => {
      const _word = word;
      return _M.flatMap(_checked(_M, "x", "second"), (second) => {
        let word = _word;
        word += second;
        return _rest(word);
      });
    };
    switch (kind) {
      case "pair":
        {
          const _word2 = word;
          return _M.flatMap(_checked(_M, "ab", "first"), (first) => {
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
