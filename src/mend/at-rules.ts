// At-rules that browsers read as style rules: for want of their `@`, or for a stray word before it.
import { Char } from "../source/char.js";
import { hasPlaceholder } from "../syntax/placeholders.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../syntax/tree.js";
import { quote } from "../text/shorten.js";
import { lookUp, vocabulary } from "../vocabulary/vocabulary.js";
import type { Mend } from "./draft.js";
import { deletion, replacement } from "./fix.js";
import { at } from "./mistake.js";

export function mendAtRules(tree: SyntaxTree): Mend[] {
  const mends: Mend[] = [];
  for (let node = ROOT + 1; node < tree.count; node++) {
    const kind = tree.kind(node);
    if (kind !== NodeKind.Rule && kind !== NodeKind.Invalid) continue;
    const [from, to] = [tree.firstToken(node), kind === NodeKind.Rule ? tree.preludeEnd(node) : tree.contentEnd(node)];
    const mend = strayBeforeAtRule(tree.tokens, from, to) ?? missingAtSign(tree.tokens, from, to);
    if (mend) mends.push(mend);
  }
  return mends;
}

function strayBeforeAtRule(tokens: Tokens, from: number, to: number): Mend | undefined {
  const keyword = tokens.find(TokenKind.AtKeyword, from, to);
  if (keyword === to || lookUp(vocabulary().atRules, tokens.lowerName(keyword)) === undefined) return undefined;
  if (hasPlaceholder(tokens, from, keyword) || syntaxOf(tokens).findGuard(tokens, from, keyword) < keyword) {
    return undefined;
  }
  const span = at(tokens, from, tokens.trimTrivia(from, keyword));
  const message = `Unexpected ${quote(tokens.source.text.slice(span.start, span.end))} before ${quote(tokens.raw(keyword))}`;
  const hint = "Browsers read both as one selector, and drop the at-rule with all that it holds. Remove it.";
  const fixes = [deletion(at(tokens, from, keyword), tokens.slice(from, keyword), "guess")];
  return { ...span, text: "", finding: { rule: "invalid-statement", ...span, message, hint, fixes } };
}

/** What follows each name where it cannot be that of an element. */
const TELLING_PRELUDES: [name: RegExp, prelude: RegExp][] = [
  [/^(?:-[a-z]+-)?keyframes$/, /^\s+[\w-]+\s*$/],
  [/^font-face$/, /^\s*$/],
  [/^(?:media|supports|container)$/, /^\s[\w\s-]*\(|^\s+(?:only\s+)?(?:screen|print)\s*$/],
  [/^(?:import|charset)$/, /^\s*(?:["']|url\()/],
  [/^property$/, /^\s+--/],
];

function missingAtSign(tokens: Tokens, from: number, to: number): Mend | undefined {
  const isApart = tokens.isDelim(from, Char.At) && tokens.kind(from + 1) === TokenKind.Whitespace;
  const word = isApart ? from + 2 : from;
  if (tokens.kind(word) !== TokenKind.Ident) return undefined;
  const name = tokens.lowerName(word);
  const isAtRule = isApart
    ? lookUp(vocabulary().atRules, name) !== undefined
    : TELLING_PRELUDES.some(([names, prelude]) => names.test(name) && prelude.test(tokens.slice(word + 1, to)));
  if (!isAtRule) return undefined;
  const message = isApart
    ? `Unexpected space in ${quote(tokens.slice(from, word + 1))}`
    : `Missing "@" before ${quote(tokens.raw(word))}`;
  const hint = "Browsers read it as a selector, so that the at-rule does nothing.";
  const fixes = [replacement(at(tokens, from, word + 1), `@${tokens.raw(word)}`, "guess")];
  return {
    ...at(tokens, from, word),
    text: "@",
    finding: { rule: "invalid-at-rule", ...at(tokens, from, word + 1), message, hint, fixes },
  };
}
