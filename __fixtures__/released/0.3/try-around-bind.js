import { leave as _leave, checked as _checked, again as _again } from "monadic.macro/internal";
import { attempt as _attempt, repeat as _repeat, block as _block } from "monadic.macro/internal";
import { IO } from "monadic.macro/runtime";
const log = [];
const flaky = IO.from(() => JSON.parse(log.length < 2 ? "{" : "42"));
const retried = _block(IO, _M => {
  let attempt = 1;
  const _round = attempt => {
    return _attempt(_M, () => {
      return _M.flatMap(_checked(_M, flaky, "value"), (value) => {
        const _result = value;
        return _leave(_M, () => {
          return _leave(_M, () => _M.pure(_result));
        });
      });
    }, error => {
      if (attempt === 5) throw error;
      return _leave(_M, () => {
        return _again(_M, () => _next(attempt));
      });
    }, () => {
      return _M.flatMap(_checked(_M, IO.from(() => log.push(attempt)), "_: IO.from(() => log.push(attempt))"), () => _leave(_M));
    });
  };
  const _next = attempt => {
    attempt++;
    return _round(attempt);
  };
  return _repeat(_M, () => _round(attempt));
});
export default [IO.run(retried), log];
