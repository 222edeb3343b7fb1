import { guarded as _guarded, checked as _checked, leave as _leave, again as _again, each as _each, block as _block, literal as _literal, once as _once, eachAsync as _eachAsync, AsyncSeq as _AsyncSeq } from "monadic.macro/internal";
import { IO, StateT, Seq, range } from "monadic.macro/runtime";
const unknown = M => M;
const S = StateT(Seq);
const search = _block(unknown(S), _M => {
  const _rest = () => {
    return _M.flatMap(_checked(_M, S.get(), "total"), total => {
      if (!_guarded(_M, total > 0)) return _M.empty();
      return _M.pure(total);
    });
  };
  const _round = _position => {
    _position = _position.next();
    if (!_position) return _leave(_M, () => _rest());
    const step = _position.value;
    return _M.flatMap(_checked(_M, S.lift(range(2)), "n"), n => {
      return _M.flatMap(_checked(_M, S.modify(sum => sum + n * step), "_: S.modify((sum) => sum + n * step)"), () => {
        return _again(_M, () => _round(_position));
      });
    });
  };
  return _each(_M, new Set([1, 10]), _position => _round(_position));
});
const literal = _block(unknown(Seq), _M => {
  return _M.flatMap(_literal(_M, [1, 2, 3], "n"), n => {
    if (!_guarded(_M, n > 1)) return _M.empty();
    return _M.pure(n);
  });
});
const shared = _block(unknown(IO), _M => {
  let count = 0;
  const next = () => ++count;
  return _M.flatMap(_checked(_M, IO.from(next), "_: IO.from(next)"), _once("count", () => _M.pure(next())));
});
const pages = _block(_AsyncSeq, async _M => {
  const _round = async _position => {
    _position = await _position.next();
    if (!_position) return _leave(_M, async () => _M.pure(void 0));
    const page = _position.value;
    return _M.flatMap(_checked(_M, page, "item"), async item => {
      if (item > 1) {
        const _result = item;
        return _leave(_M, async () => _M.pure(_result));
      }
      return _round(_position);
    });
  };
  return _eachAsync(_M, [[1, 2], [3]], _position => _round(_position));
});
export default Promise.all([[...S.run(search, 0)], [...literal], IO.run(shared), pages.toArray()]);
