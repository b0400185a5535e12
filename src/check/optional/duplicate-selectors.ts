// The rule `duplicate-selector`.
import type { Draft } from "../../mend/draft.js";
import { at } from "../../mend/mistake.js";
import { isQueryKind } from "../../syntax/at-rules.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { hasTemplateTag } from "../../syntax/templates.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { quote } from "../../text/shorten.js";
import type { Finding } from "../finding.js";
import { type Context, hasPluginVariable } from "../rules/context.js";
import { keyOfSelectors, keyOfWords } from "./selector-keys.js";
import { isStyleRule } from "./style-rules.js";
import { walkChecked } from "./walk.js";

/** Each is written again on purpose: to keep declarations after a nested rule, or to leave a module's scope. */
const WRAPPER = /^(?:&|:global|:local)$/;

export function checkDuplicateSelectors(context: Context, draft: Draft): void {
  const { tree, tokens } = context;
  const heads = new Heads(context);
  walkChecked(tree, (node, scope, parent) => {
    const [from, to] = [tree.firstToken(node), tree.headEnd(node)];
    heads.notice(node);
    if (context.faulty.has(node)) return;
    if (isStyleRule(tree, node, scope)) {
      const key = keyOfSelectors(tokens, from, to);
      const first = heads.firstLike(node, parent, key);
      if (first !== node && !WRAPPER.test(key)) context.report(duplicate(tree, node, first, draft));
    } else if (isCondition(tree, node)) heads.firstLike(node, parent, keyOfWords(tokens, from, to));
  });
}

/** Whether two of this at-rule with the same text are as one. Two mixins, branches or layers without a name are not. */
function isCondition(tree: SyntaxTree, node: number): boolean {
  const { tokens } = tree;
  if (tree.kind(node) !== NodeKind.AtRule || !tree.hasBlock(node)) return false;
  const [first, open] = [tree.firstToken(node), tree.preludeEnd(node)];
  const name = tokens.lowerName(first);
  return name === "layer" ? tokens.skipTrivia(first + 1, open) < open : isQueryKind(name) || name === "starting-style";
}

/** The heads that have been met so far. The first of those that are alike, under parents that are alike, stands for all. */
class Heads {
  private readonly firsts = new Map<string, number>();
  /** For each block whose head is a repeat, the first with that head. */
  private readonly repeated = new Map<number, number>();
  private lastTag = ROOT;
  private lastAssignment = ROOT;

  constructor(private readonly context: Context) {}

  /** Takes note of a statement after which the same text may mean something else. */
  notice(node: number): void {
    const { tree, tokens } = this.context;
    const first = tree.firstToken(node);
    if (syntaxOf(tokens).isVariable(tokens, first)) this.lastAssignment = node;
    // A template may write what stands on one side of its tag, and not the other.
    const end = tree.kind(node) === NodeKind.Declaration ? tree.nameEnd(node) : tree.headEnd(node);
    if (tree.kind(node) === NodeKind.Foreign || hasTemplateTag(tokens, first, end)) this.lastTag = node;
  }

  firstLike(node: number, parent: number, head: string): number {
    const { tree } = this.context;
    const from = tree.firstToken(node) + Number(tree.kind(node) === NodeKind.AtRule);
    // A variable is sure to have the same value only within one block, and until one is set.
    const place = hasPluginVariable(this.context, from, tree.preludeEnd(node))
      ? `${parent}/${this.lastAssignment}`
      : (this.repeated.get(parent) ?? parent);
    const key = `${this.lastTag} ${place} ${head}`;
    const first = this.firsts.get(key) ?? node;
    if (first === node) this.firsts.set(key, node);
    else this.repeated.set(node, first);
    return first;
  }
}

function duplicate(tree: SyntaxTree, node: number, first: number, draft: Draft): Finding {
  const { tokens } = tree;
  const [from, to] = [tree.firstToken(node), tokens.trimTrivia(tree.firstToken(node), tree.preludeEnd(node))];
  const [line, firstLine] = [node, first].map((rule) => draft.typedLineOf(tokens.start(tree.firstToken(rule))));
  const where = line === firstLine ? "earlier on this line" : `on line ${firstLine}`;
  return {
    rule: "duplicate-selector",
    ...at(tokens, from, to),
    message: `There is already a rule for ${quote(tokens.slice(from, to))}`,
    hint: `It is ${where}. Merge the two, unless a rule between them depends on the order.`,
  };
}
