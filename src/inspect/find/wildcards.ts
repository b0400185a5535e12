/** Stands for a `*` in the name of a selector, where the parser takes it for one more letter. */
export const ANY_TEXT = "\ufffc";

/** A string, a comment or an escape, or else a run of stars. */
const STARS_OR_TEXT = /"(?:[^"\\]|\\[^]?)*"?|'(?:[^'\\]|\\[^]?)*'?|\/\*[^]*?(?:\*\/|$)|\\[^]|(\*+)/g;
const BEFORE_NAME_PART = /(?:[\w\-.#:[%\u0080-\uffff]|\\[^])$/;
const NAME_PART = /[\w\-\\\u0080-\uffff]/;

/** Marks each `*` that is part of a name. The others are the universal selector, a namespace, or the `*=` operator. */
export function withWildcardsMarked(selector: string): string {
  return selector.replace(STARS_OR_TEXT, (text, stars: string | undefined, offset: number) => {
    const [before, after] = [selector.slice(Math.max(0, offset - 2), offset), selector.charAt(offset + text.length)];
    if (stars === undefined || after === "=" || after === "|") return text;
    return BEFORE_NAME_PART.test(before) || NAME_PART.test(after) ? ANY_TEXT : text;
  });
}
