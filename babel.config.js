// A project that installs the package needs only `plugins: ["macros"]`. This one is the package,
// which babel-plugin-macros cannot find by name.
const { main } = require("./package.json");

module.exports = {
  plugins: [["macros", { resolvePath: () => require.resolve(main) }]],
};
