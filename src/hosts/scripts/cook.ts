// From a literal as it was typed to the text that its library gets.
import type { Literal, LostEscape } from "../../source/literal.js";
import { Shifts } from "../../source/shifts.js";
import { endOfHole } from "../../syntax/literals/scanner.js";
import { applyEdits, type Edit, type Range } from "../../text/edits.js";
import type { LiteralNode } from "./finder.js";
import type { Escapes } from "./libraries.js";

export interface Cooked extends Pick<Literal, "quote" | "shifts" | "holes" | "lostEscapes"> {
  /** Where the literal's text starts in the script. */
  start: number;
  text: string;
}

/** https://tc39.es/ecma262/#prod-TemplateEscapeSequence */
const ESCAPE = /\\(?:u\{([\da-fA-F]+)\}|u([\da-fA-F]{4})|x([\da-fA-F]{2})|\d+|\r\n|[^])/g;
const INVALID_ESCAPE = /^\\(?:[1-9]|0\d|[ux]$)/;
const CONTROLS: Partial<Record<string, string>> = { b: "\b", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v", 0: "\0" };
/** The escapes without which a literal could not be written, or that nobody means for CSS. */
const JAVASCRIPTS_OWN = /^\\(?:[\\`'"${nrt\r\n]|[ux].)/;
const LINE_CONTINUATION = /^\\[\r\n\u2028\u2029]/;
/** One of CSS, such as the `\f101` of an icon. */
const CODE_POINT = /^\\[\da-f]{2,6}/i;
const LAST_CODE_POINT = 0x10ffff;

/** What could be taken for CSS by whoever reads the text around a hole without its tokens. */
const UNFIT_FOR_HOLE = /[^ -~]|[;`\\]|\/[/*]|\*\//;

/** No amount of white space makes more code than this short enough for a hole. */
const LONGEST_CODE = 500;

export function cook(script: string, node: LiteralNode, escapes: Escapes): Cooked {
  const start = (node.start ?? 0) + 1;
  const typed = script.slice(start, (node.end ?? 0) - 1);
  const pieces =
    node.type === "StringLiteral"
      ? [{ start: 0, end: typed.length }]
      : node.quasis.map((quasi) => ({ start: (quasi.start ?? 0) - start, end: (quasi.end ?? 0) - start }));
  const edits: Edit[] = [];
  const holes: Range[] = [];
  const lostEscapes: LostEscape[] = [];
  pieces.forEach((piece, index) => {
    if (index > 0) {
      const hole = { start: pieces[index - 1].end, end: piece.start };
      holes.push(hole);
      edits.push({ ...hole, text: shortened(typed.slice(hole.start, hole.end)) });
    }
    for (const match of typed.slice(piece.start, piece.end).matchAll(ESCAPE)) {
      const at = piece.start + match.index;
      const lost = lostEscapeAt(typed, at, match);
      if (lost && escapes === "undone") lostEscapes.push(lost);
      const isUndone = escapes === "undone" || (escapes === "unknown" && JAVASCRIPTS_OWN.test(match[0]));
      if (isUndone && !lost) edits.push({ start: at, end: at + match[0].length, text: valueOf(match) });
    }
  });
  const shifts = new Shifts(edits);
  const moved = <Moved extends Range>(range: Moved): Moved => ({
    ...range,
    start: shifts.after(range.start),
    end: shifts.after(range.end),
  });
  const text = applyEdits(typed, edits);
  return {
    start,
    text,
    quote: script[start - 1],
    shifts,
    holes: holes.map(moved),
    lostEscapes: lostEscapes.map(moved),
  };
}

/** Such an escape stays in the text, which is so read as it was meant. */
function lostEscapeAt(typed: string, start: number, [escape, braced = "0"]: RegExpExecArray): LostEscape | undefined {
  const isInvalid = INVALID_ESCAPE.test(escape) || parseInt(braced, 16) > LAST_CODE_POINT;
  const codePoint = CODE_POINT.exec(typed.slice(start, start + 7))?.[0];
  if (!isInvalid && codePoint === undefined) return undefined;
  return { start, end: start + (codePoint ?? escape).length, isInvalid };
}

function valueOf([escape, ...groups]: RegExpExecArray): string {
  const digits = groups.join("");
  if (digits !== "") return String.fromCodePoint(parseInt(digits, 16));
  return LINE_CONTINUATION.test(escape) ? "" : (CONTROLS[escape[1]] ?? escape[1]);
}

/** As much of a hole as is short and harmless, to be shown in messages and by `find`. */
function shortened(hole: string): string {
  const code = hole.slice(2, -1);
  const arrow = code.indexOf("=>");
  const forms = code.length > LONGEST_CODE ? [] : arrow < 0 ? [code] : [code, `... ${code.slice(arrow)}`];
  const fits = (form: string): boolean => !UNFIT_FOR_HOLE.test(form) && endOfHole(form, 0) === form.length;
  return forms.map((form) => `\${${form.replace(/\s+/g, " ").trim()}}`).find(fits) ?? "${...}";
}
