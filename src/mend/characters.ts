// Characters that come in with text pasted from a word processor, a chat or another file.
import { codePointOf, INVISIBLE_CHARACTERS } from "../text/visible.js";
import type { Mend } from "./draft.js";
import { type Certainty, fixOf, safeIf } from "./fix.js";

const ODD_CHARACTERS = new RegExp(
  String.raw`\\[^]|[\u00a0\u2000-\u200a\u202f\u205f\u3000\u2028\u2029]+|[${INVISIBLE_CHARACTERS}]+|[\u201c\u201d\u2018\u2019]`,
  "g",
);
const CURLY_STRING =
  /[\u201c\u201d][^\u201c\u201d"\r\n]{0,500}[\u201c\u201d"]|[\u2018\u2019][^\u2018\u2019'\r\n]{0,500}[\u2018\u2019']|./y;

const NAMES: Partial<Record<string, string>> = {
  "\u00a0": "No-break space",
  "\u202f": "Narrow no-break space",
  "\u3000": "Ideographic space",
  "\u200b": "Zero-width space",
  "\ufeff": "Byte-order mark",
  "\u00ad": "Soft hyphen",
};

/** The mends for the name between two offsets. The last may reach past it, to a closing curly quote. */
export function mendCharacters(text: string, from: number, to: number): Mend[] {
  const mends: Mend[] = [];
  // A class or id may be called anything at all.
  const isName = text[from] === "#" || text[from - 1] === ".";
  // Minifiers take the quotes off `[data-mark="“"]`.
  const isWholeValue = to === from + 1 && text[from - 1] === "=" && text[to] === "]";
  const mayHoldQuotes = isName || isWholeValue;
  for (const { 0: run, index } of text.slice(from, to).matchAll(ODD_CHARACTERS)) {
    const start = from + index;
    if (run.startsWith("\\")) continue;
    if (!"“”‘’".includes(run)) mends.push(oddSpace(run, start, safeIf(!isName)));
    else if (!mayHoldQuotes) return [...mends, curlyString(text, start)];
  }
  return mends;
}

function oddSpace(run: string, start: number, certainty: Certainty): Mend {
  const isInvisible = INVISIBLE_CHARACTERS.includes(run[0]);
  const name = NAMES[run[0]] ?? (isInvisible ? "Invisible character" : "Unusual space");
  const fix = run.startsWith("\ufeff")
    ? "Remove it; joining files often leaves one."
    : isInvisible
      ? "Remove it."
      : "Type a plain space.";
  const span = { start, end: start + run.length };
  const hint = `Browsers read it as part of a name. ${fix}`;
  const edit = { ...span, text: isInvisible ? "" : " ".repeat(run.length) };
  const fixes = [fixOf(isInvisible ? "Remove it" : "Change to a plain space", certainty, edit)];
  return {
    ...edit,
    isGuess: true,
    finding: { rule: "invalid-character", ...span, message: `${name} (${codePointOf(run)}) in the code`, hint, fixes },
  };
}

function curlyString(text: string, start: number): Mend {
  CURLY_STRING.lastIndex = start;
  // After another character above ASCII it may be a byte of that one, and must swallow no code.
  const end = text[start - 1] > "\x7f" || !CURLY_STRING.test(text) ? start + 1 : CURLY_STRING.lastIndex;
  const hint = "Browsers read it as part of a name. Use straight quotes.";
  const message = `The curly quote ${text[start]} does not make a string`;
  const straight = "“”".includes(text[start]) ? '"' : "'";
  const edits = [start, end - 1].map((quote) => ({ start: quote, end: quote + 1, text: straight }));
  const fixes = end > start + 1 ? [fixOf("Change to straight quotes", "safe", ...edits)] : undefined;
  return {
    start,
    end,
    text: '""',
    isGuess: true,
    finding: { rule: "invalid-character", start, end: start + 1, message, hint, fixes },
  };
}
