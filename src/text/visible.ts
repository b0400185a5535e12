// C0 and C1 controls, line separators, and the marks that reorder text on screen (Unicode's Bidi_Control).
const CONTROLS = /[\0-\x1f\x7f-\x9f\u2028\u2029\u061c\u200e\u200f\u202a-\u202e\u2066-\u2069]/g;

export function unicodeEscapeOf(character: string): string {
  return `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
}

/** Such as `U+00A0`. */
export function codePointOf(character: string): string {
  return `U+${unicodeEscapeOf(character).slice(2).toUpperCase()}`;
}

function escapeOf(character: string): string {
  return character <= "\xff" ? `\\x${unicodeEscapeOf(character).slice(-2)}` : unicodeEscapeOf(character);
}

/** Untrusted text as one harmless line: every control character becomes an escape such as `\x1b`. */
export function visible(text: string): string {
  return text.replace(CONTROLS, escapeOf);
}

/** Like `visible`, for text of many lines: tabs, LF and CRLF stay. */
export function visibleLines(text: string): string {
  return text.replace(CONTROLS, (character, offset: number) => {
    const isLayout = character === "\t" || character === "\n" || text.startsWith("\r\n", offset);
    return isLayout ? character : escapeOf(character);
  });
}

/** Like `visible`, for JSON, where the only line ends left are those of its indentation. */
export function visibleJson(json: string): string {
  return json.replace(CONTROLS, (character) => (character === "\n" ? character : unicodeEscapeOf(character)));
}

/** Characters of no width that come in with pasted text. `check` reports them, and a frame spells them out. */
export const INVISIBLE_CHARACTERS = "\u200b\u200e\u200f\u2060\ufeff\u00ad";
