import { at } from "../../mend/mistake.js";
import { charsetLabel } from "../../source/charset.js";
import { isKeyframes, isQueryKind, needsBlock } from "../../syntax/at-rules.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { endsBranch } from "../../syntax/template-roles.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import { COMPILED_DRAFTS, isVendorName, PLUGIN_AT_RULES } from "../../vocabulary/extensions.js";
import { findMismatch } from "../../vocabulary/grammar/matcher.js";
import { PRELUDES } from "../../vocabulary/preludes.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import type { Finding } from "../finding.js";
import { respelling } from "../fix/advice.js";
import { type Context, hasPluginVariable } from "./context.js";
import { checkQueries } from "./queries.js";
import { isChecked, type Scope } from "./scope.js";
import { checkScopeLimits } from "./selectors.js";

const IGNORED = "Browsers ignore it.";

export function checkAtRule(context: Context, node: number, scope: Scope): void {
  const { tree, tokens, clean } = context;
  const head = tokens.slice(tree.firstToken(node), Math.min(tree.preludeEnd(node) + 1, tree.endToken(node)));
  if (!isChecked(scope) || clean?.has(head)) return;
  let findings = 0;
  const report = (finding: Finding): void => {
    findings++;
    if (finding.rule !== "unimplemented" || !scope.isTested) context.report(finding);
  };
  checkHead({ ...context, report }, node);
  if (findings === 0) clean?.add(head);
}

function checkHead(context: Context, node: number): void {
  const { tree, tokens, report } = context;
  const keyword = tree.firstToken(node);
  const name = tokens.lowerName(keyword);
  if (syntaxOf(tokens).ownsAtRule(tokens, keyword)) return;
  const isLessVariable = tokens.kind(keyword + 1) === TokenKind.Colon && name !== "page";
  if (
    isLessVariable ||
    PLUGIN_AT_RULES.has(name) ||
    (isVendorName(name) && !isKeyframes(name)) ||
    name.startsWith("--")
  ) {
    return;
  }
  const { atRules, drafts } = vocabulary();
  if (lookUp(atRules, name) === undefined && !isKeyframes(name)) {
    const names = [
      ...Object.keys(atRules).filter((known) => !drafts.atRules.includes(known)),
      ...PLUGIN_AT_RULES,
      ...syntaxOf(tokens).atRules,
    ];
    const advice = respelling(
      at(tokens, keyword),
      `@${name}`,
      [...new Set(names)].map((known) => `@${known}`),
    );
    return report({
      rule: "unknown-at-rule",
      ...at(tokens, keyword),
      message: `Unknown at-rule ${quote(tokens.raw(keyword))}`,
      ...advice,
    });
  }
  if (drafts.atRules.includes(name) && !COMPILED_DRAFTS.has(`@${name}`)) {
    const message = `Only a draft has ${quote(tokens.raw(keyword))}`;
    return report({ rule: "unimplemented", ...at(tokens, keyword), message, hint: "No current browser keeps it." });
  }
  const problem = findShapeProblem(context, node, name);
  if (problem) {
    report({ rule: "invalid-at-rule", ...at(tokens, keyword), message: `@${name} ${problem}`, hint: IGNORED });
  } else if (isQueryKind(name)) checkQueries(context, keyword + 1, tree.preludeEnd(node), name);
  else if (name === "scope") checkScopeLimits(context, keyword + 1, tree.preludeEnd(node));
}

function findShapeProblem(context: Context, node: number, name: string): string | undefined {
  const { tree, tokens } = context;
  const to = tree.preludeEnd(node);
  const first = tokens.skipTrivia(tree.firstToken(node) + 1, to);
  if (needsBlock(name) && !tree.hasBlock(node)) return "needs a block";
  if (hasPluginVariable(context, first, to)) return undefined;
  if (name === "import") {
    const isUrl =
      tokens.kind(first) === TokenKind.String ||
      tokens.kind(first) === TokenKind.Url ||
      (tokens.kind(first) === TokenKind.Function && tokens.nameIs(first, "url"));
    if (tokens.isKeyword(first, "url") && tokens.kind(tokens.skipTrivia(first + 1, to)) === TokenKind.OpenParen) {
      return 'cannot have a space between "url" and "("';
    }
    return !isUrl ? "needs a URL in quotes or in url()" : tree.hasBlock(node) ? "cannot have a block" : undefined;
  }
  const key = (isKeyframes(name) ? "keyframes" : name) + (tree.hasBlock(node) ? "" : ";");
  const grammar = lookUp(vocabulary().preludes, key);
  // CSS Modules' `@keyframes :global(name)`.
  if (grammar === undefined || (key === "keyframes" && tokens.kind(first) === TokenKind.Colon)) return undefined;
  return findMismatch(tokens, first, to, grammar, "drafted") && PRELUDES[key][1];
}

/** `@charset`, then `@import`, then `@namespace` must come before all other rules, at the top level. */
export function checkOrder({ tree, tokens, report }: Context): void {
  // Tailwind 4 replaces each `@import` where it stands.
  let isTailwind = false;
  let stage: "imports" | "namespaces" | "rules" = "imports";
  for (let node = 1, nextTopLevel = 1; node < tree.count; node++) {
    const isTopLevel = node === nextTopLevel;
    if (isTopLevel) nextTopLevel = tree.next(node);
    const kind = tree.kind(node);
    if (isTopLevel && endsBranch(tokens, tree.firstToken(node))) stage = "imports";
    if (kind === NodeKind.Rule && isTopLevel) stage = "rules";
    if (kind !== NodeKind.AtRule) continue;
    const name = tokens.lowerName(tree.firstToken(node));
    const misplaced = (message: string, fix: string): void =>
      report({ rule: "misplaced-at-rule", ...at(tokens, tree.firstToken(node)), message, hint: `${IGNORED} ${fix}` });
    isTailwind ||=
      name === "import" &&
      /^\s*["']tailwindcss["']/.test(tokens.slice(tree.firstToken(node) + 1, tree.preludeEnd(node)));
    if (name === "import" && isTailwind) continue;
    if (name === "charset") {
      // In a block it is idle wherever it stands, and compilers put it there.
      const finding = tokens.source.embedding ? undefined : findBadCharset(tree, node);
      if (finding) report(finding);
    } else if (name === "import" || name === "namespace") {
      if (!isTopLevel) misplaced(`@${name} cannot stand inside a block`, "Move it to the top of the file.");
      else if (stage === "rules" || (stage === "namespaces" && name === "import")) {
        misplaced(`@${name} must come before all other rules`, "Move it up.");
      } else if (name === "namespace") stage = "namespaces";
    } else if (isTopLevel && tree.hasBlock(node) && !PLUGIN_AT_RULES.has(name)) {
      stage = "rules";
    }
  }
}

function findBadCharset(tree: SyntaxTree, node: number): Finding | undefined {
  const { tokens } = tree;
  const span = at(tokens, tree.firstToken(node));
  if (span.start > 0) {
    return {
      rule: "misplaced-at-rule",
      ...span,
      message: "@charset must be the very first thing in the file",
      hint: `${IGNORED} Move it up, or remove it.`,
    };
  }
  if (charsetLabel(tokens.source.codes) !== undefined) return undefined;
  return {
    rule: "invalid-at-rule",
    ...span,
    message: '@charset must be written exactly as in @charset "utf-8";',
    hint: `${IGNORED} Use lower case, one space and double quotes.`,
  };
}
