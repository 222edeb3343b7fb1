import { Resources as _Resources, leave as _leave } from "monadic.macro/internal";
import { checked as _checked, attempt as _attempt, block as _block } from "monadic.macro/internal";
import { Task } from "monadic.macro/runtime";
const log = [];
const open = name => ({
  [Symbol.dispose]: () => log.push(`closed ${name}`)
});
const work = step => _block(Task, _M => {
  const _resources = new _Resources();
  return _attempt(_M, () => {
    const first = _resources.use(open("first"));
    return _M.flatMap(_checked(_M, Task.from(step), "n"), (n) => {
      const second = _resources.use(open("second"));
      const _result = n;
      return _leave(_M, () => _M.pure(_result));
    });
  }, _error => {
    _resources.fail(_error);
    return _leave(_M, () => _M.pure(void 0));
  }, () => {
    _resources.dispose();
    return _leave(_M);
  });
});
async function main() {
  return [await Task.run(work(async () => 1)), await Task.run(work(() => Promise.reject("down"))).catch(String), log];
}
export default main();
