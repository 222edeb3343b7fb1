import { asyncBlock as _asyncBlock } from "monadic.macro/internal";
import { Result, ResultT, Task } from "monadic.macro/runtime";
const App = ResultT(Task);
const log = [];
let abort;
const stalled = () => new Promise(() => Promise.resolve().then(abort));
async function* numbers(name) {
  try {
    yield 1;
    yield 2;
  } finally {
    log.push(`closed ${name}`);
  }
}
const work = (name, step) => _asyncBlock(App, {
  work: async (_M, _run) => {
    let sum = 0;
    try {
      for await (const n of _run.iterate(numbers(name))) {
        try {
          const _ready = await _run.stoppable(Result.ok(n));
          if (!_run.holds(_ready, "ready") && !_run.succeeded(await _run.start())) return _run.failure;
          const ready = _run.value;
          sum += _run.throwIfStopped(await _run.stoppableOperand(Promise.resolve(ready)));
          const _extra = await _run.stoppable(step());
          if (!_run.holds(_extra, "extra") && !_run.succeeded(await _run.start())) return _run.failure;
          const extra = _run.value;
          sum += extra;
        } catch (_error) {
          return _run.returnStop(_error);
        }
      }
      _run.throwIfStopped();
    } catch (_error2) {
      let error = _run.caught(_error2);
      log.push(`${name} caught ${error}`);
    } finally {
      let _afterStop = _run.shield();
      try {
        const _step = await _run.stoppable(App.from(async () => log.push(`${name} cleaned up`)));
        if (!_run.holds(_step, "_: App.from(async () => log.push(`${name...") && !_run.succeeded(await _run.start())) return _run.failure;
        _afterStop = false;
      } finally {
        _run.unshield(_afterStop);
      }
    }
    _run.throwIfStopped();
    return _M.pure(_run.throwIfStopped(await _run.stoppable(sum)));
  }
}.work);
const waiting = _asyncBlock(Task, {
  waiting: async (_M, _run) => {
    try {
      for (const name of ["first", "second"]) {
        try {
          const _step = await _run.stoppable(Task.pure(log.push(name)));
          if (!_run.holds(_step, "_: Task.pure(log.push(name))") && !_run.succeeded(await _run.start())) return _run.failure;
          _run.throwIfStopped(await _run.stoppableOperand(stalled()));
        } catch (_error) {
          return _run.returnStop(_error);
        }
      }
    } finally {
      log.push("left the loop");
    }
    _run.throwIfStopped();
    const _step2 = await _run.stoppable(Task.pure("not reached"));
    if (!_run.holds(_step2, "_: Task.pure(\"not reached\")") && !_run.succeeded(await _run.start())) return _run.failure;
    return _M.pure(_run.throwIfStopped(await _run.stoppable(_run.value)));
  }
}.waiting);
const inTail = _asyncBlock(Task, {
  inTail: async (_M, _run) => {
    const _n = await _run.stoppable(Task.from(async () => 1));
    if (!_run.holds(_n, "n") && !_run.succeeded(await _run.start())) return _run.failure;
    const n = _run.value;
    const _step = await _run.stoppable(Task.map(Task.sleep(0), () => n + 1));
    if (!_run.holds(_step, "_: Task.map(Task.sleep(0), () => n + 1)") && !_run.succeeded(await _run.start())) return _run.failure;
    return _M.pure(_run.throwIfStopped(await _run.stoppable(_run.value)));
  }
}.inTail);
function outcome(task) {
  const controller = new AbortController();
  abort = () => controller.abort("stopped");
  return Task.run(task, controller).catch(reason => `rejected with ${reason}`);
}
async function main() {
  return [await outcome(App.run(work("ok", () => App.from(async () => 10)))), await outcome(App.run(work("err", () => App.err("declined")))), await outcome(App.run(work("thrown", () => Task.from(() => Promise.reject("down"))))), await outcome(App.run(work("stop", () => App.from(stalled)))), await outcome(waiting), await outcome(inTail), log];
}
export default main();
