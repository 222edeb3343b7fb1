export function lettersOf(words: string[]): Iterable<string>;
