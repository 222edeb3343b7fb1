import { unset as _unset, initialized as _initialized } from "monadic.macro/internal";
import { readOnly as _readOnly, checked as _checked } from "monadic.macro/internal";
import { block as _block, named as _named } from "monadic.macro/internal";
import { IO } from "monadic.macro/runtime";
const failure = run => {
  try {
    return run();
  } catch (error) {
    return error.name;
  }
};
export default IO.run(_block(IO, _M => {
  let late = _unset;
  const read = () => _initialized(late, "late");
  const write = () => {
    _initialized(late, "late"), _readOnly("late"), late = 2;
  };
  const tooSoon = failure(read);
  return _M.flatMap(_checked(_M, IO.pure(1), "n"), (n) => {
    _named(_failure, "failure");
    late = n;
    let name;
    function _failure() {}
    return _M.flatMap(_checked(_M, IO.pure(_failure.name), "m"), (m) => {
      name = m;
      return _M.pure([tooSoon, read(), failure(write), name]);
    });
  });
}));
