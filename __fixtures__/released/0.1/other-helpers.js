import { rangeStep as _rangeStep, rangeSize as _rangeSize, nothingToReduce as _nothingToReduce, guarded as _guarded, checked as _checked, leave as _leave, again as _again, each as _each, block as _block, elements as _elements, omit as _omit, propertyKey as _propertyKey, keys as _keys, once as _once, literal as _literal, shortCircuitBlock as _shortCircuitBlock, AsyncSeq as _AsyncSeq, eachAsync as _eachAsync } from "monadic.macro/internal";
import { IO, Monoid, range, Result, ResultT, Seq, StateT, Task, Writer } from "monadic.macro/runtime";
const [S, W, App] = [StateT(Seq), Writer(Monoid.string), ResultT(Task)];
const unknown = M => M;
const search = _block(S, _M => {
  const _rest = () => {
    return _M.flatMap(_checked(_M, S.get(), "$(S.get())"), _bound => {
      if (!_guarded(_M, _bound > 0)) return _M.empty();
      return _M.pure(void 0);
    });
  };
  const _round = _position => {
    _position = _position.next();
    if (!_position) return _leave(_M, () => _rest());
    const step = _position.value;
    return _M.flatMap(_checked(_M, S.lift(range(2)), "n"), n => {
      return _M.flatMap(_checked(_M, S.modify(sum => sum + n * step), "$(S.modify((sum) => sum + n * step))"), () => {
        return _again(_M, () => _round(_position));
      });
    });
  };
  return _each(_M, new Set([1, 10]), _position => _round(_position));
});
const patterns = _block(W, _M => {
  let first;
  const _value = [];
  const _rest = first => {
    let k;
    let rest;
    const _value3 = {
      k: 1,
      other: 2
    };
    ({} = _value3);
    const _k2 = k;
    const _rest3 = rest;
    return _M.flatMap(_checked(_M, W.pure("k"), "$(W.pure(\"k\"))"), _bound2 => {
      let k = _k2;
      let rest = _rest3;
      k = _value3[_bound2];
      rest = _omit(_value3, [_bound2]);
      const _rest2 = () => {
        const _value4 = _propertyKey(first);
        const _k = k;
        return _M.flatMap(_checked(_M, W.pure(0), "$(W.pure(0))"), _bound3 => _M.pure({
          [_value4]: _k,
          last: _bound3
        }));
      };
      const _round = _position => {
        _position = _position.next();
        if (!_position) return _leave(_M, () => _rest2());
        const key = _position.value;
        return _M.flatMap(_checked(_M, W.tell(key), "$(W.tell(key))"), () => {
          return _again(_M, () => _round(_position));
        });
      };
      return _each(_M, _keys(rest), _position => _round(_position));
    });
  };
  const _round2 = (_position2, first) => {
    _position2 = _position2.next();
    if (!_position2) return _leave(_M, () => _rest(first));
    const _items = _position2.value;
    const _value2 = _items.at(0);
    let _result;
    const _rest4 = (_result, first) => {
      first = _result;
      return _again(_M, () => _round2(_position2, first));
    };
    if (_value2 === void 0) {
      const _result2 = _result;
      return _M.flatMap(_checked(_M, W.pure("a"), "$(W.pure(\"a\"))"), _bound => {
        let _result = _result2;
        _result = _bound;
        return _rest4(_result, first);
      });
    }
    _result = _value2;
    return _rest4(_result, first);
  };
  return _each(_M, _elements(_value), _position2 => _round2(_position2, first));
});
const shared = _block(unknown(IO), _M => {
  let count = 0;
  const next = () => ++count;
  return _M.flatMap(_checked(_M, IO.from(next), "_: IO.from(next)"), _once("count", () => _M.pure(next())));
});
const literal = _block(unknown(Seq), _M => {
  return _M.flatMap(_literal(_M, [1, 2, 3], "n"), n => {
    if (!_guarded(_M, n > 1)) return _M.empty();
    return _M.pure(n);
  });
});
const waiting = _shortCircuitBlock(unknown(Result), "async", async (_M, _monad) => {
  const _n = await Promise.resolve(Result.ok(1));
  if (!_monad.passes(_n, "n")) return _monad.result(_n);
  const n = _monad.value(_n);
  return _M.pure(await (n + 1));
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
const stepped = (_f => {
  let _count = 0;
  let _total;
  for (let _nStart = 10, _nEnd = 0, _nStep = _rangeStep(-4), _nSize = _rangeSize(_nStart, _nEnd, _nStep), _nIndex = 0; _nIndex < _nSize; _nIndex++) {
    const n = _nStart + _nIndex * _nStep;
    const _item = n;
    _total = _count ? _f(_total, _item, _count++) : (_count++, _item);
  }
  return _count ? _total : _nothingToReduce();
})((a, b) => a + b);
const failing = _block(App, _M => {
  return _M.flatMap(_checked(_M, App.lift(Task.from(async () => 1)), "n"), n => _checked(_M, App.err(n), "_: App.err(n)"));
});
export default Promise.all([[...S.run(search, 0)], W.run(patterns), IO.run(shared), [...literal], waiting, pages.toArray(), stepped, Task.run(App.run(failing))]);
