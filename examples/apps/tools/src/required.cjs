const { monadic } = require("monadic.macro");

const pairs = monadic(() => {
  x: [2, 3];
  y: [1, 2];
  guard: y % 2 === 1;
  pure: `${x}/${y}`;
});

console.log(pairs.toArray().join(" "));
