// What looks like a mistake, and was typed for old Internet Explorer alone to read.
import { at } from "../../mend/mistake.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { Range } from "../../text/edits.js";
import { quote } from "../../text/shorten.js";
import { isVendorName } from "../../vocabulary/extensions.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";

const IN_NAME = /^[*_#+/.][a-z-]+$/i;
const IN_VALUE = /\\[09]\/?\s*$|^\s*expression\(|progid\s*:|alpha\(\s*opacity\s*[=:]|!\s*ie\d*\s*$/i;
/** The filters from before `progid:`, which name their arguments. */
const IN_FILTER = /^(?:alpha\(|[a-z]+\(\s*[a-z]+\s*=|(?:fliph|flipv|gray|xray)\b)/i;
const IN_QUERY = /\\[09]/;
const IN_SELECTOR = /(?<![^\s,])(?:\*html(?![\w-])|html\*)/i;

function legacyHack(span: Range, what: string): Finding {
  return {
    rule: "legacy-hack",
    ...span,
    message: `${what} is a hack for old Internet Explorer`,
    hint: "Today's browsers drop it.",
  };
}

function findHack(pattern: RegExp, tokens: Tokens, from: number, to: number): Finding | undefined {
  const hack = pattern.exec(tokens.slice(from, to));
  if (hack === null || tokens.kind(tokens.at(tokens.start(from) + hack.index)) === TokenKind.String) return undefined;
  return legacyHack(at(tokens, tokens.skipTrivia(from, to), tokens.trimTrivia(from, to)), quote(hack[0]));
}

export function findNameHack(tokens: Tokens, from: number, to: number): Finding | undefined {
  const typed = tokens.slice(from, to);
  if (!IN_NAME.test(typed)) return undefined;
  const name = typed.slice(1).toLowerCase();
  const isHack = typed.startsWith("*") || isVendorName(name) || lookUp(vocabulary().properties, name) !== undefined;
  return isHack ? legacyHack(at(tokens, from, to), `The "${typed[0]}" before ${quote(typed.slice(1))}`) : undefined;
}

export function findValueHack(tokens: Tokens, property: string, from: number, to: number): Finding | undefined {
  return (
    findHack(IN_VALUE, tokens, from, to) ?? (property === "filter" ? findHack(IN_FILTER, tokens, from, to) : undefined)
  );
}

export function findQueryHack(tokens: Tokens, from: number, to: number): Finding | undefined {
  return findHack(IN_QUERY, tokens, from, to);
}

/** For a selector that cannot be read. `* html`, with its space, is valid and matches nothing. */
export function findSelectorHack(tokens: Tokens, from: number, to: number): Finding | undefined {
  return findHack(IN_SELECTOR, tokens, from, to);
}
