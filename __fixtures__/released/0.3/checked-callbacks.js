import { lender as _lender, openSource as _openSource } from "monadic.macro/internal";
import { closeAll as _closeAll, nothing as _nothing } from "monadic.macro/internal";
import { leave as _leave, fixed as _fixed, each as _each } from "monadic.macro/internal";
import { Seq as _Seq, block as _block } from "monadic.macro/internal";
import { Seq } from "monadic.macro/runtime";
const outcome = run => {
  try {
    return run();
  } catch (error) {
    return error.name;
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
  const _checks = _lender();
  let least = 1;
  const found = numbers.some(_checks.lend("least", _check => n => (_check(), n > least), true));
  _checks.checked();
  const _least = () => least;
  const _xs = [1, 2];
  for (let _i = 0; _i < _xs.length; _i++) {
    const x = _xs[_i];
    _checks.copied();
    let least = _least();
    _checks.bound();
    least += x;
    _checks.checked();
    _items.push([found, least]);
  }
  return _items;
})(), () => (() => {
  const _items = [];
  const _cursors = [];
  try {
    const _checks = _lender();
    let step = 1;
    const _sourceChecks = _checks.source(false);
    const _step = () => step;
    for (let _xSource = _sourceChecks.checked(numbers.map(_sourceChecks.lend("step", _check => n => (_check(), n * step), false, true))), _xIndex = 0, _xCursor = _openSource(_cursors, _xSource, "x"); _xCursor ? _xCursor.next() : _xIndex < _xSource.length; _xIndex++) {
      const x = _xCursor ? _xCursor.value : _xSource[_xIndex];
      _checks.copied();
      let step = _step();
      _sourceChecks.bound();
      step += x;
      _checks.checked();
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
    const _checks = _lender();
    let step = 1;
    const _sourceChecks = _checks.source(false);
    const _step = () => step;
    for (let _xSource = _sourceChecks.checked(Seq.from(numbers).flatMap(_sourceChecks.lend("step", _check => n => (_check(), [n * step]), true, true)).take(1)), _xIndex = 0, _xCursor = _openSource(_cursors, _xSource, "x"); _xCursor ? _xCursor.next() : _xIndex < _xSource.length; _xIndex++) {
      const x = _xCursor ? _xCursor.value : _xSource[_xIndex];
      _checks.copied();
      let step = _step();
      _sourceChecks.bound();
      step += x;
      _checks.checked();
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
    const _checks = _lender();
    let step = 1;
    const _sourceChecks = _checks.source(true);
    const _rest = step => {
      _checks.copied();
      _sourceChecks.bound();
      _checks.checked();
      _items.push(step);
      return _nothing;
    };
    const _round = (_position, step) => {
      _checks.copied();
      _position = _position.next();
      if (!_position) return _leave(_M, () => _rest(step));
      const n = _position.value;
      _sourceChecks.bound();
      _checks.checked();
      const _step = () => step;
      return _M.flatMap(_fixed([n, -n]), (x) => {
        _checks.copied();
        let step = _step();
        _checks.bound();
        step += x;
        return _round(_position, step);
      });
    };
    return _each(_M, _sourceChecks.checked(numbers.filter(_sourceChecks.lend("step", _check => n => (_check(), n > step), false, false))), _position => _round(_position, step));
  }).first();
  return _items;
})(), () => (() => {
  const _items = [];
  const _checks = _lender();
  let n = 0;
  store.some(_checks.lend("n", _check => () => (_check(), n), true));
  _checks.checked();
  const _n = () => n;
  const _xs = [1, 2];
  for (let _i = 0; _i < _xs.length; _i++) {
    const x = _xs[_i];
    _checks.copied();
    let n = _n();
    _checks.bound();
    n += x;
    _items.push(_checks.checked(store.kept()));
  }
  return _items;
})(), () => (() => {
  const _items = [];
  const _cursors = [];
  try {
    const _checks = _lender();
    let n = 0;
    const _sourceChecks = _checks.source(false);
    const _n = () => n;
    for (let _xSource = _sourceChecks.checked(Seq.from(numbers).map(_sourceChecks.lend("n", _check => () => (_check(), n), false, true))), _xIndex = 0, _xCursor = _openSource(_cursors, _xSource, "x"); _xCursor ? _xCursor.next() : _xIndex < _xSource.length; _xIndex++) {
      const x = _xCursor ? _xCursor.value : _xSource[_xIndex];
      _checks.copied();
      let n = _n();
      _sourceChecks.bound();
      n += 1;
      _checks.checked();
      _items.push([x, n]);
    }
  } catch (_error) {
    _closeAll(_cursors, true);
    throw _error;
  }
  return _items;
})()].map(outcome);
