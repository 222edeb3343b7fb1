/** JavaScript is always read with JSX. TypeScript is not, since there `<T>value` is a cast. */
export type Language = "jsx" | "ts" | "tsx";

export function languageOf(filename: string): Language {
  return /\.[cm]?ts$/.test(filename) ? "ts" : filename.endsWith(".tsx") ? "tsx" : "jsx";
}
