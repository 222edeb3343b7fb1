import { guarded as _guarded, checked as _checked, leave as _leave } from "monadic.macro/internal";
import { again as _again, each as _each, block as _block } from "monadic.macro/internal";
import { literal as _literal, once as _once, repeat as _repeat } from "monadic.macro/internal";
import { IO, Seq, StateT, range } from "monadic.macro/runtime";
const unknown = M => M;
const S = StateT(Seq);
const search = _block(unknown(S), _M => {
  const _rest = () => {
    return _M.flatMap(_checked(_M, S.get(), "total"), (total) => {
      if (!_guarded(_M, total > 0)) return _M.empty();
      return _M.pure(total);
    });
  };
  const _round = _position => {
    _position = _position.next();
    if (!_position) return _leave(_M, () => _rest());
    const step = _position.value;
    return _M.flatMap(_checked(_M, S.lift(range(2)), "n"), (n) => {
      return _M.flatMap(_checked(_M, S.modify(sum => sum + n * step), "_: S.modify((sum) => sum + n * step)"), () => {
        return _again(_M, () => _round(_position));
      });
    });
  };
  return _each(_M, new Set([1, 10]), _position => _round(_position));
});
const literal = _block(unknown(Seq), _M => {
  return _M.flatMap(_literal(_M, [1, 2, 3], "n"), (n) => {
    if (!_guarded(_M, n > 1)) return _M.empty();
    return _M.pure(n);
  });
});
const shared = _block(unknown(IO), _M => {
  let count = 0;
  const next = () => ++count;
  return _M.flatMap(_checked(_M, IO.from(next), "_: IO.from(next)"), _once("count", () => _M.pure(next())));
});
const counted = _block(unknown(IO), _M => {
  let n = 0;
  const _rest = n => _M.pure(n);
  const _round = n => {
    if (!(n < 20000)) return _leave(_M, () => _rest(n));
    const _n = n;
    return _M.flatMap(_checked(_M, IO.pure(2), "step"), (step) => {
      let n = _n;
      n += step;
      return _again(_M, () => _round(n));
    });
  };
  return _repeat(_M, () => _round(n));
});
export default [[...S.run(search, 0)], [...literal], IO.run(shared), IO.run(counted)];
