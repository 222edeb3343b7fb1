const {
  rangeEnd: _rangeEnd,
  seq: _seq
} = require("monadic.macro/internal");
const runtime = require("monadic.macro/runtime");
exports.default = _seq(function* (_run) {
  for (let n = 0, _nEnd = _rangeEnd(3); n < _nEnd; n++) {
    if (_run.mustYield(n * n)) yield _run.item;
  }
});
