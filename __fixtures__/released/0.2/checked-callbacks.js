import { lender as _lender, openSource as _openSource, closeAll as _closeAll, nothing as _nothing, leave as _leave, fixed as _fixed, each as _each, Seq as _Seq, block as _block } from "monadic.macro/internal";
import { Seq } from "monadic.macro/runtime";
const outcome = run => {
  try {
    return run();
  } catch (error) {
    return `${error.name}: ${/`\w+`/.exec(error.message)}`;
  }
};
const store = {
  some(f) {
    this.kept = f;
  }
};
const numbers = [1, 2, 3];
export default [() => (() => {
  const _items = [];
  const _loans = _lender();
  let least = 1;
  const found = numbers.some(_loans.lend("least", _check => n => (_check(), n > least)));
  const _least = least;
  for (let _xSource = [1, 2], _xIndex = 0; _xIndex < _xSource.length; _xIndex++) {
    const x = _xSource[_xIndex];
    let least = _least;
    _loans.bound();
    least += x;
    _items.push([found, least]);
  }
  return _items;
})(), () => (() => {
  const _items = [];
  const _cursors = [];
  try {
    const _loans = _lender();
    let step = 1;
    const _sourceLoans = _loans.source(false);
    const _step = step;
    for (let _xSource = _sourceLoans.checked(numbers.map(_sourceLoans.lend("step", _check => n => (_check(), n * step)))), _xIndex = 0, _xCursor = _openSource(_cursors, _xSource, "x"); _xCursor ? _xCursor.next() : _xIndex < _xSource.length; _xIndex++) {
      const x = _xCursor ? _xCursor.value : _xSource[_xIndex];
      let step = _step;
      _sourceLoans.bound();
      step += x;
      _loans.checked();
      _items.push(step);
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
  return _items;
})(), () => (() => {
  const _items = [];
  const _cursors = [];
  try {
    const _loans = _lender();
    let step = 1;
    const _sourceLoans = _loans.source(false);
    const _step = step;
    for (let _xSource = _sourceLoans.checked(Seq.from(numbers).flatMap(_sourceLoans.lend("step", _check => n => (_check(), [n * step]), true)).take(1)), _xIndex = 0, _xCursor = _openSource(_cursors, _xSource, "x"); _xCursor ? _xCursor.next() : _xIndex < _xSource.length; _xIndex++) {
      const x = _xCursor ? _xCursor.value : _xSource[_xIndex];
      let step = _step;
      _sourceLoans.bound();
      step += x;
      _loans.checked();
      _items.push(step);
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
  return _items;
})(), () => (() => {
  const _items = [];
  _block(_Seq, _M => {
    const _loans = _lender();
    let step = 1;
    const _rest = step => {
      _loans.joined();
      _items.push(step);
      return _nothing;
    };
    const _round = (_position, step) => {
      _position = _position.next();
      if (!_position) return _leave(_M, () => _rest(step));
      const n = _position.value;
      _loans.joined();
      const _step = step;
      return _M.flatMap(_fixed([n, -n]), x => {
        let step = _step;
        _loans.bound();
        step += x;
        return _round(_position, step);
      });
    };
    return _each(_M, numbers.filter(_loans.lend("step", _check => n => (_check(), n > step))), _position => _round(_position, step));
  }).first();
  return _items;
})(), () => (() => {
  const _items = [];
  const _loans = _lender();
  let n = 0;
  store.some(_loans.lend("n", _check => () => (_check(), n)));
  const _n = n;
  for (let _xSource = [1, 2], _xIndex = 0; _xIndex < _xSource.length; _xIndex++) {
    const x = _xSource[_xIndex];
    let n = _n;
    _loans.bound();
    n += x;
    _items.push(store.kept());
  }
  return _items;
})(), () => (() => {
  const _items = [];
  const _cursors = [];
  try {
    const _loans = _lender();
    let n = 0;
    const _sourceLoans = _loans.source(false);
    const _n = n;
    for (let _xSource = _sourceLoans.checked(Seq.from(numbers).map(_sourceLoans.lend("n", _check => () => (_check(), n)))), _xIndex = 0, _xCursor = _openSource(_cursors, _xSource, "x"); _xCursor ? _xCursor.next() : _xIndex < _xSource.length; _xIndex++) {
      const x = _xCursor ? _xCursor.value : _xSource[_xIndex];
      let n = _n;
      _sourceLoans.bound();
      n += 1;
      _loans.checked();
      _items.push([x, n]);
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
  return _items;
})()].map(outcome);
