export { transform } from "./public.js";
