import { Resources as _Resources, leave as _leave, checked as _checked, attempt as _attempt, block as _block } from "monadic.macro/internal";
import { Task } from "monadic.macro/runtime";
const log = [];
const open = name => ({
  [Symbol.dispose]: () => log.push(`closed ${name}`)
});
export default Task.run(_block(Task, _M => {
  const _resources = new _Resources();
  return _attempt(_M, () => {
    const first = _resources.use(open("first"));
    return _M.flatMap(_checked(_M, Task.from(async () => 1), "n"), n => {
      const second = _resources.use(open("second"));
      log.push(n);
      const _result = log;
      return _leave(_M, () => _M.pure(_result));
    });
  }, _error => {
    _resources.fail(_error);
    return _leave(_M, () => _M.pure(void 0));
  }, () => {
    _resources.dispose();
    return _leave(_M);
  });
}));
