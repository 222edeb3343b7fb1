import { transform } from "../transform/index.js";

/** Whether the macro accepts `text` as the file's contents. */
export function builds(text: string, filename: string): boolean {
  try {
    // Warnings belong to the user's build, and not to a trial.
    transform(text, filename, { quiet: true });
    return true;
  } catch {
    return false;
  }
}
