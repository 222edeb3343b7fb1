// These packages have no types.
declare module "@babel/plugin-transform-modules-commonjs";
declare module "@babel/plugin-transform-typescript";
