const { wrap } = require("./monadic-jest");

module.exports = { transform: { "\\.[jt]sx?$": wrap(["@swc/jest", {}]) } };
