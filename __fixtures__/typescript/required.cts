import macro = require("monadic.macro");

export const lengths = macro.monadic(() => {
  word: ["a"];
  pure: word.length;
  //    ^? const word: string
});
