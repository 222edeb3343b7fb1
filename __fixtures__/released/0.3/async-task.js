import { asyncBlock as _asyncBlock } from "monadic.macro/internal";
import { Result, ResultT, Task } from "monadic.macro/runtime";
const App = ResultT(Task);
const findPrice = async item => item ? Result.ok(item.length) : Result.err("unknown");
const total = items => _asyncBlock(App, {
  total: async (_M, _run) => {
    let sum = 0;
    try {
      for await (const item of _run.iterate(items)) {
        const _price = await _run.stoppable(findPrice(item));
        if (!_run.holds(_price, "price") && !_run.succeeded(await _run.start())) return _run.failure;
        const price = _run.value;
        sum += price;
      }
      _run.throwIfStopped();
    } finally {
      let _afterStop = _run.shield();
      try {
        const _step = await _run.stoppable(App.sleep(1));
        if (!_run.holds(_step, "_: App.sleep(1)") && !_run.succeeded(await _run.start())) return _run.failure;
        _afterStop = false;
      } finally {
        _run.unshield(_afterStop);
      }
    }
    _run.throwIfStopped();
    return _M.pure(sum + _run.throwIfStopped(await _run.stoppableOperand(Promise.resolve(100))));
  }
}.total);
export default Task.run(App.run(total(["tea", "scones"])));
