// What the text of a literal says of itself, where its tag and its place leave that open.
import type { TopLevel } from "../../source/literal.js";
import type { SyntaxName } from "../../source/syntax-name.js";
import { applyEdits } from "../../text/edits.js";
import type { Cooked } from "./cook.js";

const HOLDS_ANY_TEXT = /\/\*[^]*?(?:\*\/|$)|"[^"\n]*"?|'[^'\n]*'?|url\([^)]*\)?/gi;
const LINE_COMMENT = /(?<!:)\/\/.*/g;

const STARTS_WITH_STYLE_RULE = /^[\s;]*(?!(?:from|to)\b|[\w-]+\s*:\s)[.#:*[a-z][^;{}]*\{/i;
const SIGNS_OF_LESS = /@[\w-]+\s*:|@\{|:[^;{}@\n]{0,200}@\w|[{;]\s*\.[\w-]+(?:\([^()]*\))?;/;
const SIGNS_OF_SASS =
  /(?<!:)\/\/|\$[\w-]|#\{|&[\w-]|@(?:use|forward|include|mixin|extend|function|each|if|for)\b|\b(?:darken|lighten|mix)\(/;

/** The text with spaces in place of its holes, comments, strings and URLs. */
export function outlineOf({ text, holes }: Cooked): string {
  const blank = (part: string): string => " ".repeat(part.length);
  const edits = holes.map(({ start, end }) => ({ start, end, text: blank(text.slice(start, end)) }));
  return applyEdits(text, edits).replace(HOLDS_ANY_TEXT, blank);
}

/** Lit has one tag for whole stylesheets and for their parts. */
export function topLevelInLit(outline: string): TopLevel {
  return STARTS_WITH_STYLE_RULE.test(outline.replace(LINE_COMMENT, "")) ? "rules" : "anything";
}

/** For text that a build may compile. */
export function likelySyntaxOf(outline: string): SyntaxName {
  return SIGNS_OF_LESS.test(outline) ? "less" : SIGNS_OF_SASS.test(outline) ? "scss" : "css";
}

/** For each hole, whether a statement may start with it. */
export function holesBetweenStatements({ holes }: Cooked, outline: string): boolean[] {
  let isBetween = true;
  return holes.map(({ start }, index) => {
    const before = outline
      .slice(holes[index - 1]?.end ?? 0, start)
      .replace(LINE_COMMENT, "")
      .trimEnd();
    return (isBetween = before === "" ? isBetween : /[;{}]/.test(before.slice(-1)));
  });
}

/** Not `&:hover {`, whose `}` comes from another hole, and not `margin:`, whose value follows it. */
export function isWholeStatements(outline: string): boolean {
  const code = outline.replace(LINE_COMMENT, "").trimEnd();
  let depth = 0;
  for (const [brace] of code.matchAll(/[{}]/g)) if ((depth += brace === "{" ? 1 : -1) < 0) return false;
  return depth === 0 && code.includes(":") && /[;}]/.test(code.slice(-1));
}
