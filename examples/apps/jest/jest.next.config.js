const nextJest = require("next/jest");
const { wrap } = require("./monadic-jest");

module.exports = async () => {
  const config = await nextJest({ dir: "./" })({})();
  for (const [files, swc] of Object.entries(config.transform)) config.transform[files] = wrap(swc);
  return config;
};
