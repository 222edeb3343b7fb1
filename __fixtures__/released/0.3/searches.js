import { nothing as _nothing, rangeEnd as _rangeEnd } from "monadic.macro/internal";
import { scanOn as _scanOn, scan as _scan, block as _block } from "monadic.macro/internal";
import { Seq as _Seq, checked as _checked, leave as _leave } from "monadic.macro/internal";
import { each as _each, fixed as _fixed, eachAsync as _eachAsync } from "monadic.macro/internal";
import { AsyncSeq as _AsyncSeq, checkCount as _checkCount } from "monadic.macro/internal";
import { range } from "monadic.macro/runtime";
const sums = _block(_Seq, _M => {
  let total = 0;
  const _rest = total => _M.pure(total);
  const _round = (_position, total) => {
    _position = _position.next();
    if (!_position) return _leave(_M, () => _rest(total));
    const step = _position.value;
    const _total = total;
    const _from = (_index, _end) => {
      while (_index < _end) {
        const n = _index++;
        let total = _total;
        if (n === 1) continue;
        total += n * step;
        const _found = _round(_position, total);
        if (_found !== _nothing) return _scanOn(_found, _from, _index, _end);
      }
      return _nothing;
    };
    return _scan(_from, 0, _rangeEnd(3));
  };
  return _each(_M, [1, 10], _position => _round(_position, total));
});
const queens = size => _block(_Seq, _M => {
  let placed = [];
  const _rest = placed => _M.pure(placed);
  const _round = placed => {
    if (!(placed.length < size)) return _rest(placed);
    const _placed = placed;
    const _from = (_index, _end) => {
      while (_index < _end) {
        const column = _index++;
        let placed = _placed;
        if (column < 0) {
          const _found = _round(placed);
          if (_found !== _nothing) return _scanOn(_found, _from, _index, _end);
          continue;
        }
        if (!isFree(placed, column)) continue;
        placed = [...placed, column];
        const _found2 = _round(placed);
        if (_found2 !== _nothing) return _scanOn(_found2, _from, _index, _end);
      }
      return _nothing;
    };
    return _scan(_from, 0, _rangeEnd(size));
  };
  return _block(_M, () => _round(placed));
});
const isFree = (placed, column) => placed.every((other, row) => other !== column && Math.abs(other - column) !== placed.length - row);
const leaves = tree => _block(_Seq, _M => {
  return _M.flatMap(_checked(_M, tree, "child"), (child) => {
    const _source = Array.isArray(child) ? leaves(child) : [child];
    return _checked(_M, _source, "_: Array.isArray(child) ? leaves(child) ...");
  });
});
const signs = _block(_AsyncSeq, async _M => {
  let n = await Promise.resolve(1);
  const _rest = async n => _M.pure(n);
  const _round = async (_position, n) => {
    _position = await _position.next();
    if (!_position) return _leave(_M, async () => _rest(n));
    const factor = _position.value;
    const _n = n;
    return _M.flatMap(_fixed([1, -1]), async (sign) => {
      let n = _n;
      if (!(sign > 0 || factor > 2)) return _M.empty();
      n *= sign * factor;
      return _round(_position, n);
    });
  };
  return _eachAsync(_M, [2, Promise.resolve(3)], _position => _round(_position, n));
});
const firstTwo = (_left => {
  const _items = [];
  _Seq.defer(() => {
    if (_left < 1) return _Seq.pure(true);
    return _block(_Seq, _M => {
      let n = 0;
      const _rest = n => {
        _items.push(n);
        if (--_left < 1) return _Seq.pure(true);
        return _nothing;
      };
      const _round = n => {
        if (!(n < 3)) return _rest(n);
        const _n = n;
        return _M.flatMap(_fixed([1, 2]), (step) => {
          let n = _n;
          n += step;
          return _round(n);
        });
      };
      return _block(_M, () => _round(n));
    });
  }).first();
  return _items;
})(_checkCount(2, "take"));
const found = (_find => {
  let _answer;
  _block(_Seq, _M => {
    let n = 0;
    const _rest = n => {
      const _item = n;
      if (_find(_item)) {
        _answer = _item;
        return _Seq.pure(true);
      }
      return _nothing;
    };
    const _round = n => {
      if (!(n < 3)) return _rest(n);
      const _n = n;
      const _from = (_index, _end) => {
        while (_index < _end) {
          const step = _index++;
          let n = _n;
          n += step;
          const _found = _round(n);
          if (_found !== _nothing) return _scanOn(_found, _from, _index, _end);
        }
        return _nothing;
      };
      return _scan(_from, 1, _rangeEnd(3));
    };
    return _block(_M, () => _round(n));
  }).first();
  return _answer;
})(n => n > 3);
export default Promise.all([[...sums], queens(4).toArray(), queens(6).first(), [...leaves([1, [[2], 3]])], signs.toArray(), firstTwo, found]);
