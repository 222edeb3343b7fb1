// A file is warned even if it imports nothing of the package.
import { tick } from "./world.js";

const later = () => tick;
export function start() {
  later();
//^ [monadic/dropped-action]
}
