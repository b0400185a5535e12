import { isFragment } from "../../mend/literals.js";
import { moduleValuesOf } from "../../syntax/module-values.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { checkAtRule, checkOrder } from "./at-rules.js";
import { scopeOf, topLevelOf } from "./block-scopes.js";
import type { Context } from "./context.js";
import { checkDeclaration } from "./declarations.js";
import { findIncompleteRule } from "./descriptors.js";
import { Fallbacks } from "./fallbacks.js";
import { findMisfit } from "./misfits.js";
import { findMisplacedRule } from "./nesting.js";
import { findRuleInQuery } from "./rule-in-query.js";
import { isChecked, type Scope } from "./scope.js";
import { checkSelectors } from "./selectors.js";
import { isForToolkit, isSyntaxError } from "./toolkits.js";

/** A comment that starts with words, and then holds a rule and the start of another comment. */
const RUNAWAY_COMMENT = /^\/\*[^\r\n{};\w]*\w[^\r\n{};]*[\r\n]/;

/** Runs the rules over a tree that has been mended. `more` runs last, and can see which statements have a finding. */
export function checkStatements(
  tree: SyntaxTree,
  clean: Context["clean"],
  report: Context["report"],
  more?: (context: Context) => void,
): void {
  if (isFragment(tree.tokens)) return;
  const syntax = syntaxOf(tree.tokens);
  const moduleValues = moduleValuesOf(tree);
  const isToolkit = isForToolkit(tree);
  const context: Context = {
    tree,
    tokens: tree.tokens,
    moduleValues,
    clean: moduleValues.size === 0 && !syntax.computesValues && !syntax.hasHoles ? clean : undefined,
    reported: 0,
    faulty: new Set(),
    report(finding) {
      context.reported++;
      if (!isToolkit || isSyntaxError(finding)) report(finding);
    },
  };
  if (!syntax.inlinesImports) checkOrder(context);
  checkChildren(context, ROOT, topLevelOf(tree));
  more?.(context);
}

function checkChildren(context: Context, parent: number, scope: Scope): void {
  const { tree } = context;
  const end = tree.next(parent);
  const fallbacks = new Fallbacks(tree, parent);
  let followsMisfit = false;
  for (let node = parent + 1; node < end; node = tree.next(node)) {
    const kind = tree.kind(node);
    const misfit = findMisfit(context, node, scope, tree.next(node) === end);
    // A run of declarations without a rule, or of stray semicolons, is one mistake.
    if (misfit && !(followsMisfit && misfit.rule !== "missing-colon" && scope.holds !== "properties")) {
      context.report(misfit);
    }
    if (kind !== NodeKind.Comment) followsMisfit = misfit !== undefined;
    if (misfit) {
      context.faulty.add(node);
      continue;
    }
    const { reported } = context;
    if (kind === NodeKind.Rule || kind === NodeKind.AtRule) checkRule(context, node, scope);
    else if (kind === NodeKind.Declaration) checkDeclaration(context, node, scope, fallbacks);
    else if (kind === NodeKind.Comment) checkComment(context, node);
    if (kind === NodeKind.Declaration && context.reported > reported) context.faulty.add(node);
  }
}

function checkRule(context: Context, node: number, scope: Scope): void {
  const { tree, reported } = context;
  const isAtRule = tree.kind(node) === NodeKind.AtRule;
  const misplaced = findMisplacedRule(context, node, scope);
  const ruleInQuery = isAtRule ? findRuleInQuery(tree, node, scope) : undefined;
  const misshapen = misplaced ?? ruleInQuery;
  if (misshapen) context.report(misshapen);
  else if (isAtRule) checkAtRule(context, node, scope);
  else checkSelectors(context, node, scope);
  if (context.reported > reported) context.faulty.add(node);
  if (!tree.hasBlock(node)) return;
  const inner: Scope = ruleInQuery ? { ...scope, holds: "properties", isNested: true } : scopeOf(tree, node, scope);
  checkChildren(context, node, misplaced ? { ...inner, isMoved: true } : inner);
  const incomplete = isAtRule && isChecked(scope) && context.reported === reported && findIncompleteRule(context, node);
  if (incomplete) context.report(incomplete);
}

function checkComment({ tree, tokens, report }: Context, node: number): void {
  const text = tokens.raw(tree.firstToken(node));
  if (!text.startsWith("/*")) return;
  const inner = text.lastIndexOf("/*", text.length - 4);
  if (inner <= 0 || !RUNAWAY_COMMENT.test(text) || !/[;{}]\s*$/.test(text.slice(Math.max(0, inner - 200), inner))) {
    return;
  }
  const start = tokens.start(tree.firstToken(node));
  const hint = 'Browsers ignore the CSS in between. Add "*/" if the comment should end sooner.';
  report({
    rule: "runaway-comment",
    start,
    end: start + 2,
    message: "This comment runs on to the end of a later comment",
    hint,
  });
}
