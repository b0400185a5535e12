// Text that is plainly valid, by pattern. A regular expression runs as machine code from the start, so this
// spares most statements the parsers and grammars. A property test shows that it hides no finding.
import { vocabulary } from "../../syntax/vocabulary.js";

const LONGEST_TEXT = 2000;
const raw = String.raw;

const ESCAPE = raw`\\(?:[\da-f]{1,6} ?(?=[g-z])|[!-/:-@[-_])`;
const NAME = raw`(?:-?[A-Za-z_]|--(?!>)|${ESCAPE})(?:[\w-]|${ESCAPE})*(?![\w\\(-])`;

let selectors: RegExp | undefined;

export function isPlainSelector(text: string, isNested: boolean): boolean {
  selectors ??= selectorPattern();
  return text.length <= LONGEST_TEXT && (isNested || !">+~".includes(text[0])) && selectors.test(text);
}

function selectorPattern(): RegExp {
  const states = vocabulary().pseudos.filter((pseudo) => /^:(?!before|after|first-l)[a-z-]+$/.test(pseudo));
  const attribute = raw`\[[a-z][\w-]*(?:[~|^$*]?=(?:"[^"\\\n\r\f]*"|'[^'\\\n\r\f]*'|[A-Za-z][\w-]*))?\]`;
  const parts = {
    named: raw`[.#]${NAME}|${attribute}|&(?![\w-])`,
    element: raw`(?<=^|[\s,>+~(])(?:[a-z][a-z\d]*(?![\w\\(|-])|\*)`,
    state: raw`(?:${states.join("|")})(?![\w\\(-])`,
    nth: raw`:nth-(?:last-)?(?:child|of-type)\((?:\d+|odd|even|\d*n(?: ?\+ ?\d+)?)\)`,
    parenthesis: raw`:(?:not|is|where)\((?![\s,>+~)])|:has\((?![\s,)])|\)`,
    finalPseudo: raw`::?(?:before|after|-[a-z]+-[a-z-]+|(?<=::)placeholder)(?=,| *$)`,
    commaOrCombinator: raw`[ \n]*(?:[,>+~][ \n]*|(?<=[ \n]))(?![\s,>+~)]|$)`,
  };
  return new RegExp(raw`^(?![\s,])(?:${Object.values(parts).join("|")})+ ?$`);
}

/** A custom property can go wrong only with a `!`, or inside the parentheses of a calculation. */
const SUSPECT_IN_CUSTOM_PROPERTY = /!|\\|(?<!var|rgba?|hsla?|oklch|url)\(/;

export function isPlainCustomProperty(text: string): boolean {
  return !SUSPECT_IN_CUSTOM_PROPERTY.test(text);
}
