import type { Palette } from "../../text/palette.js";
import { excerpt } from "../../text/shorten.js";
import { visible } from "../../text/visible.js";
import { onOneLine } from "./blocks.js";
import type { MatchedText } from "./matches.js";

const LONGEST_HEAD = 60;
const LONGEST_TEXT = 120;

/** A match as one line of CSS inside the rules around it: `@media print { .a .b { top: 0 } }`. */
export function lineOf(match: MatchedText, colors: Palette): string {
  const { type, text, atRules, selectors, block } = match;
  const list = selectors.slice(0, LONGEST_TEXT).join(", ");
  const heads = [...atRules, ...(type === "rule" || list === "" ? [] : [list])];
  const before = heads.map((head) => `${excerpt(head, LONGEST_HEAD)} { `).join("");
  const own = block ? wholeBlockOf(match, colors) : colors.bold(excerpt(type === "rule" ? list : text, LONGEST_TEXT));
  return before + own + " }".repeat(heads.length) + (match.isDefinition ? colors.dim(" /* definition */") : "");
}

/** Nothing is cut, and each selector has its specificity in a comment. */
function wholeBlockOf({ type, text, selectors, specificities, block = [] }: MatchedText, colors: Palette): string {
  const weighed = (selector: string, index: number): string =>
    colors.bold(visible(selector)) + (specificities[index] ? colors.dim(` /* ${specificities[index].join()} */`) : "");
  const head = type === "rule" && selectors.length > 0 ? selectors.map(weighed).join(", ") : colors.bold(visible(text));
  const statements = block.map((statement) =>
    (statement.isMatch ? colors.bold : String)(visible(onOneLine(statement))),
  );
  return [head, "{", ...statements, "}"].join(" ");
}
