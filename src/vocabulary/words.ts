let words: Set<string> | undefined;

/** Whether a word in lower case is one of English or of CSS. Only those one slip from a word of CSS are known. */
export function isRealWord(word: string): boolean {
  return (words ??= new Set(require("#words"))).has(word);
}
