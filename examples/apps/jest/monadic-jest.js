const { version } = require("monadic.macro/package.json");
const { transform } = require("monadic.macro/transform");

// With `version` in Jest's config, an upgrade empties its cache.
exports.wrap = ([path, options]) => [__filename, { path, options, version }];

exports.createTransformer = ({ path, options }) => {
  const swc = require(path).createTransformer(options);
  return {
    process(source, filename, jestOptions) {
      const result = transform(source, filename);
      if (!result) return swc.process(source, filename, jestOptions);
      for (const { message } of result.warnings) console.warn(message);
      const map = Buffer.from(JSON.stringify(result.map)).toString("base64");
      const code = `${result.code}\n//# sourceMappingURL=data:application/json;base64,${map}`;
      return swc.process(code, filename, jestOptions);
    },
  };
};
