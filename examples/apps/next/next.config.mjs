import { withMonadic } from "monadic.macro/next";

export default withMonadic({ transpilePackages: ["letters"] });
