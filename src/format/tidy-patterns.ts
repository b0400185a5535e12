// The patterns for `tidy.ts`. They are compiled on every run, so no part of them is written out twice.
import type { FormatOptions } from "./options.js";

export const DEEPEST_BLOCK = 6;
const DEEPEST_PARENTHESES = 3;
/** These two bound the work and the stack of one match. */
const WIDEST_LINE = 1000;
const MOST_LINES = 100;

const raw = String.raw;

/**
 * Each matches from the start of a line: a run of declarations up to its last `;`, or selectors past their
 * `{` and line end.
 */
export function tidyPatterns(options: FormatOptions, lineEnd: string): { declarations: string; selectors: string } {
  const { printWidth, tabWidth, useTabs, singleQuote } = options;
  const quote = singleQuote ? "'" : '"';
  const string = raw`${quote}[^${quote}\\\n\r\f]*${quote}`;
  const room = Math.min(printWidth, WIDEST_LINE) - (useTabs ? DEEPEST_BLOCK * Math.max(0, tabWidth - 1) : 0);
  const firstIndent = useTabs ? raw`(?=(\t*))` : "(?=( *))";
  const lineStart = raw`(?=[^\r\n]{0,${Math.max(0, room)}}${lineEnd})\1`;
  const gapBeforeLater = `(?:(?<=;)(?:${lineEnd}){1,2}|(?<!;))`;
  return {
    declarations: `${firstIndent}(?:${gapBeforeLater}${lineStart}${declaration(string)}(?=${lineEnd})){1,${MOST_LINES}}`,
    selectors: raw`${firstIndent}(?:${lineStart}${selector(string)}(?:,${lineEnd}|(?= \{))){1,${MOST_LINES}}(?<![\r\n]) \{${lineEnd}`,
  };
}

/** Text with paired parentheses, made of strings and of what `plain` allows outside them. */
function balanced(string: string, plain: string, depth = DEEPEST_PARENTHESES): string {
  const group = depth === 0 ? "" : raw`|\(${balanced(string, raw`[^"'()\\\r\n]`, depth - 1)}\)`;
  return raw`${plain}*(?:(?:${string}|\\.${group})${plain}*)*`;
}

function declaration(string: string): string {
  const name = raw`(?:--[\w-]+|-?[a-z][a-z\d-]*)`;
  // `Q`, `Hz` and `kHz` have capitals.
  const number = raw`-?\d+(?:\.\d*[1-9])?(?:%|[a-z]*[a-pr-y])?`;
  const url = raw`url\((?:${string}|[!#-&*-[\]-~]+)\)`;
  const openers = raw`(?:(?!url|selector)${name}?\()*`;
  const part = raw`${openers}(?:${name}|${number}|#[\da-f]+|${string}|currentColor|${url})\)*`;
  const value = `(?:${part}(?:(?:,| [-+*/])? (?![ !;])|(?=;| !)))+`;
  // Only a custom property keeps a comma list of any shape on one line.
  const outsideCalls = raw`(?:[^"'()\\\r\n,;]|,(?<=\s--[\w-]+: [^\r\n]*))`;
  return `(?=${balanced(string, outsideCalls)};)${name}: ${value}(?: !important)?;`;
}

function selector(string: string): string {
  const escape = raw`\\(?:[!-/:-@[-_]|[\da-f]{1,6} ?(?=[g-z]))`;
  const nameEnd = raw`(?![\w\\(-])`;
  const parts = {
    classOrId: raw`[.#](?:[\w-]|${escape})+${nameEnd}`,
    elementOrPseudo: raw`(?:::?)?[a-z\d-]+${nameEnd}|[*&%]`,
    attribute: raw`\[[\w-]+(?:[~|^$*]?=${string})?\]`,
    nth: raw`:nth-[a-z-]+\((?:\d+|odd|even|\d*n(?: \+ \d+)?)\)`,
    parenthesis: raw`::?(?!nth-|url)[a-z][a-z-]*\((?![ ,)])|\)`,
    commaOrCombinator: raw`,? (?![ ,){>+~])| [>+~] (?![ ,){])`,
  };
  const isOneSelector = raw`(?=${balanced(string, raw`[^"'()\\\r\n,{]`)}(?:,[\r\n]|\{))`;
  return raw`(?![ ,-])${isOneSelector}(?:${Object.values(parts).join("|")})+`;
}
