const { monadic } = require("monadic.macro");

exports.lettersOf = (words) =>
  monadic(() => {
    word: words;
    letter: word;
    pure: letter;
  });
