// All that Babel's helpers use of Node's `assert`.
module.exports = (condition, message = "Assertion failed") => {
  if (!condition) throw new Error(message);
};
