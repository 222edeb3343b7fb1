import { transform } from "../transform/index.js";

/** Whether the macro accepts `text` as the file's contents. */
export function builds(text: string, filename: string): boolean {
  try {
    // The user's own build prints the warnings.
    transform(text, filename, { quiet: true });
    return true;
  } catch {
    return false;
  }
}
