import { shared as _shared, seq as _seq, rangeStep as _rangeStep } from "monadic.macro/internal";
import { rangeSize as _rangeSize, rangeEnd as _rangeEnd } from "monadic.macro/internal";
import { Seq, range } from "monadic.macro/runtime";
const log = [];
function* counted(name, count) {
  try {
    for (let n = 0; n < count; n++) yield n;
  } finally {
    log.push(`closed ${name}`);
  }
}
const pairs = _seq(function* (_run) {
  try {
    const _as = _run.open(counted("a", 3), "a");
    for (let _i = 0; _i < _as.length; _i = _run.next(_as, _i)) {
      const a = _as[_i];
      const _bs = [10, 20];
      for (let _i = 0; _i < _bs.length; _i++) {
        const b = _bs[_i];
        const _cs = _run.open(new Set([a]), "c");
        for (let _i = 0; _i < _cs.length; _i = _run.next(_cs, _i)) {
          const c = _cs[_i];
          if (_run.mustYield(a + b + c)) yield _run.item;
        }
      }
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
});
const multiples = of => _seq(_run => _loops2(_run, of));
function* _loops2(_run, of) {
  try {
    const _nStart = 1;
    const _nEnd = 10;
    const _nStep = _rangeStep(2);
    const _nSize = _rangeSize(_nStart, _nEnd, _nStep);
    for (let _nIndex = 0; _nIndex < _nSize; _nIndex++) {
      const n = _nStart + _nIndex * _nStep;
      const _ks = _run.open(of, "k");
      for (let _i = 0; _i < _ks.length; _i = _run.next(_ks, _i)) {
        const k = _ks[_i];
        if (_run.mustYield(n * k)) yield _run.item;
      }
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
}
function inPlace(limit) {
  let seen = 0;
  const rows = _seq(_shared(function* (_run) {
    try {
      const _ns = _run.open(counted("n", 9), "n");
      for (let _i = 0; _i < _ns.length; _i = _run.next(_ns, _i)) {
        const n = _ns[_i];
        seen++;
        if (!(n < limit)) continue;
        if (_run.mustYield(n)) yield _run.item;
      }
    } catch (_error) {
      _run.fail(_error);
    } finally {
      _run.close();
    }
  }));
  return [[...rows], seen];
}
const owner = {
  base: 100,
  sums() {
    return _seq(_run => _loops.call(this, _run));
  }
};
function* _loops(_run) {
  try {
    const _ns = _run.open("ab", "n");
    for (let _i = 0; _i < _ns.length; _i = _run.next(_ns, _i)) {
      const n = _ns[_i];
      if (_run.mustYield(this.base + n)) yield _run.item;
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
}
const failing = _seq(function* (_run) {
  try {
    const _ns = _run.open(counted("failing", 3), "n");
    for (let _i = 0; _i < _ns.length; _i = _run.next(_ns, _i)) {
      const n = _ns[_i];
      if (n === 1) throw new RangeError("one");
      if (_run.mustYield(n)) yield _run.item;
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
});
const nested = _seq(function* (_run) {
  try {
    const _ns = _run.open(pairs, "n");
    for (let _i = 0; _i < _ns.length; _i = _run.next(_ns, _i)) {
      const n = _ns[_i];
      for (let _item = 0, _itemEnd = _rangeEnd(n % 3); _item < _itemEnd; _item++) {
        if (_run.mustYield(_item)) yield _run.item;
      }
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
});
const notASource = _seq(function* (_run) {
  try {
    const _ns = _run.open(owner.base, "n");
    for (let _i = 0; _i < _ns.length; _i = _run.next(_ns, _i)) {
      const n = _ns[_i];
      if (_run.mustYield(n)) yield _run.item;
    }
  } catch (_error) {
    _run.fail(_error);
  } finally {
    _run.close();
  }
});
const failure = run => {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
};
const [first, second] = pairs;
export default [[first, second], [...pairs], pairs.toArray(), pairs.reduce((a, b) => a + b), pairs.find(n => n > 20), pairs.filter(n => n % 4).map(n => -n).drop(1).take(2).toArray(), [...pairs.takeWhile(n => n < 22)], [...multiples([1, -1])], inPlace(2), owner.sums().toArray(), [...nested], nested.take(2).toArray(), [...Seq.flatMap(pairs, n => [n]).take(1)], failure(() => [...failing]), failure(() => failing.toArray()), failure(() => [...notASource]), log];
