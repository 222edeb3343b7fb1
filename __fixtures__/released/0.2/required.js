const {
  rangeEnd: _rangeEnd,
  seq: _seq
} = require("monadic.macro/internal");
const runtime = require("monadic.macro/runtime");
exports.default = _seq(function* () {
  for (let n = 0, _nEnd = _rangeEnd(3); n < _nEnd; n++) {
    yield n * n;
  }
});
