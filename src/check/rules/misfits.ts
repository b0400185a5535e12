import { deletion, insertion, replacement, safeIf } from "../../mend/fix.js";
import { endsLine, isProperty, startsLine } from "../../mend/layout-clues.js";
import { at } from "../../mend/mistake.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { hasTemplateTag } from "../../syntax/templates.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import type { Finding } from "../finding.js";
import type { Context } from "./context.js";
import type { Scope } from "./scope.js";

/** A statement that cannot be read, or cannot stand in this block. */
export function findMisfit(
  { tree, tokens }: Context,
  node: number,
  scope: Scope,
  isLast: boolean,
): Finding | undefined {
  const kind = tree.kind(node);
  const isRuleList = scope.holds === "rules" || scope.holds === "keyframes";
  if (kind !== NodeKind.Invalid && !(kind === NodeKind.Declaration && isRuleList)) return undefined;
  const first = tree.firstToken(node);
  if (kind === NodeKind.Declaration && syntaxOf(tokens).isVariable(tokens, first)) return undefined;
  const text = tokens.slice(first, tree.contentEnd(node));
  const effect = isRuleList && !isLast ? "Browsers drop it, and the rule after it." : "Browsers drop it.";
  if (text.startsWith("$") && syntaxOf(tokens).isPartOfVariable(tokens, first)) {
    const name = tokens.slice(first, first + 2);
    return missingColon(tokens, first, name, text.slice(name.length));
  }
  if (text.startsWith("$") || hasTemplateTag(tokens, first, tree.contentEnd(node))) return undefined;
  if (kind === NodeKind.Declaration) {
    const span = at(tokens, first, tree.nameEnd(node));
    return {
      rule: "declaration-outside-rule",
      ...span,
      message: `${quote(tokens.slice(first, tree.nameEnd(node)))} is outside any rule`,
      hint: `${effect} Move it into a rule.`,
    };
  }
  if (text === "") {
    const isHarmless = tokens.skipTrivia(first + 1, tokens.count) === tokens.count || scope.holds === "properties";
    return isHarmless ? undefined : straySemicolon(tokens, first);
  }
  const previous = tokens.trimTrivia(0, first) - 1;
  if (!isRuleList && /^!important$/i.test(text) && tokens.kind(previous) === TokenKind.Semicolon) {
    return {
      rule: "invalid-statement",
      ...at(tokens, first, tree.contentEnd(node)),
      message: '"!important" comes after the ";"',
      hint: 'Browsers keep the declaration, but not as important. Remove that ";".',
      fixes: [deletion(at(tokens, previous), ";", "safe")],
    };
  }
  const name = /^[*_]?[\w-]+/.exec(text)?.[0];
  if (!isRuleList && name !== undefined && tokens.kind(first) !== TokenKind.Number) {
    return missingColon(tokens, first, name, text.slice(name.length));
  }
  const message = `Expected ${isRuleList ? "a rule" : "a declaration"}, but found ${quote(text)}`;
  return { rule: "invalid-statement", ...at(tokens, first, tree.contentEnd(node)), message, hint: effect };
}

function straySemicolon(tokens: Tokens, first: number): Finding {
  let end = first + 1;
  while (tokens.kind(end) === TokenKind.Semicolon) end++;
  const isAlone =
    startsLine(tokens, first) &&
    endsLine(tokens, end - 1) &&
    first > 0 &&
    tokens.kind(first - 1) === TokenKind.Whitespace;
  return {
    rule: "stray-semicolon",
    ...at(tokens, first),
    message: 'Unexpected ";" between rules',
    hint: "Browsers drop the rule after it. Remove it.",
    fixes: [deletion(at(tokens, isAlone ? first - 1 : first, end), ";", "safe")],
  };
}

/** `top 0`, and `top = 0` from another language. */
function missingColon(tokens: Tokens, first: number, name: string, rest: string): Finding {
  const start = tokens.start(first) + name.length;
  const equals = /^ ?=/.exec(rest)?.[0];
  const certainty = safeIf(
    (isProperty(tokens, first) || name.startsWith("$")) && (equals !== undefined || /^[ \t]+\S/.test(rest)),
  );
  return {
    rule: "missing-colon",
    start,
    end: start,
    message: `Missing ":" after ${quote(name)}`,
    hint: "Browsers drop the declaration.",
    fixes: [
      equals ? replacement({ start, end: start + equals.length }, ":", certainty) : insertion(start, ":", certainty),
    ],
  };
}
