const monadic = require("monadic.macro");
const runtime = require("monadic.macro/runtime");

exports.default = monadic(() => {
  n: runtime.range(3);
  pure: n * n;
});
