const {
  rangeEnd: _rangeEnd,
  seq: _seq
} = require("monadic.macro/internal");
const runtime = require("monadic.macro/runtime");
exports.default = _seq(function* () {
  for (let n = 0, _end = _rangeEnd(3); n < _end; n++) {
    yield n * n;
  }
});
