module.exports = {
  transform: {
    "\\.js$": "babel-jest",
    "\\.ts$": ["ts-jest", { babelConfig: true }],
  },
};
