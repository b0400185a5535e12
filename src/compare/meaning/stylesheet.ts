// Reads a stylesheet as a browser does, rule by rule, into its meaning.
import { holdsRuleList, isDefinition, isGroup, isQueryKind } from "../../syntax/at-rules.js";
import { requireShortStatements } from "../../syntax/statement-limit.js";
import { hasTemplateTag } from "../../syntax/templates.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { remember } from "../../text/remember.js";
import { requirementsOf } from "./conditions.js";
import { Context } from "./context.js";
import { declarationAt, verbatimEffect } from "./declarations.js";
import { definitionAt, foreignEffect, labelOf } from "./definitions.js";
import type { Glossary } from "./glossary.js";
import { layerNamesIn, Layers } from "./layers.js";
import { Ledger, subjectOf } from "./ledger.js";
import { ANYTHING, type Effect, type Guard, type Meaning, type Subject } from "./meaning.js";
import { Preamble } from "./preamble.js";
import { readSelectors } from "./selectors/reader.js";
import { opaqueSelector, type SelectorList } from "./selectors/selector.js";
import { Sheet } from "./sheet.js";
import { spell } from "./spelling.js";

export interface Reading {
  meaning: Meaning;
  /** The spelling of each statement that every browser drops. */
  dropped: string[];
}

/** What the statements of a block stand in. */
interface Place {
  context: Context;
  guard: Guard;
  /** Those of the style rule round them. */
  selectors?: SelectorList;
  /** Whether the block is read like the top level, where a `;` ends nothing. */
  isRuleList: boolean;
}

/** What a declaration styles that stands right in `@scope`. */
const SCOPE_ROOT = [opaqueSelector("&", "&")];

export function readStylesheet(tree: SyntaxTree, glossary: Glossary): Reading {
  requireShortStatements(tree, "all");
  const sheet = new Sheet(tree, glossary);
  const ledger = new Ledger(sheet.allowance);
  const place = { context: Context.topLevel(glossary.abridge), guard: glossary.guardOf([]), isRuleList: true };
  new RuleReader(sheet, ledger).block(ROOT, place);
  return { meaning: ledger.close(), dropped: sheet.dropped };
}

class RuleReader {
  private readonly tree: SyntaxTree;
  private readonly layers: Layers;
  private readonly preamble = new Preamble();
  private readonly mayRevertRule: boolean;

  constructor(
    private readonly sheet: Sheet,
    private readonly ledger: Ledger,
  ) {
    this.tree = sheet.tree;
    this.layers = new Layers(sheet, ledger);
    this.mayRevertRule = /revert-rule/i.test(sheet.tokens.source.text);
  }

  block(parent: number, place: Place): void {
    const { tree, sheet } = this;
    /** A statement that is no rule, in a list of rules, becomes part of the next selector. */
    let isSwallowed = false;
    for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
      const kind = tree.kind(node);
      if (kind === NodeKind.Comment) continue;
      if (kind === NodeKind.Declaration && (place.selectors || place.context.isScoped)) {
        node = this.declarations(node, tree.next(parent), place);
        isSwallowed ||= isUnsure(place);
      } else if (kind === NodeKind.Rule || kind === NodeKind.AtRule) {
        // Only at the top level do all browsers agree on that.
        if (isSwallowed && parent === ROOT) sheet.drop(node);
        else this.rule(node, isSwallowed ? this.guarded(place, "recovery from the statement before it") : place);
        isSwallowed &&= !tree.hasBlock(node);
      } else if (this.isForeign(node)) this.foreign(node, place);
      else if (!this.isCommentMark(node) || isSwallowed) {
        sheet.drop(node);
        isSwallowed = place.isRuleList;
      }
    }
  }

  /** `<!--` or `-->`, which the top level passes over. */
  private isCommentMark(node: number): boolean {
    return this.tree.kind(node) === NodeKind.Foreign;
  }

  /** Front matter, or what holds a template's tag or a plugin's variable. */
  private isForeign(node: number): boolean {
    const { tree, tokens } = this.sheet;
    const first = tree.firstToken(node);
    const kind = tokens.kind(first);
    return (
      kind === TokenKind.FrontMatter || tokens.raw(first) === "$" || hasTemplateTag(tokens, first, tree.endToken(node))
    );
  }

  private guarded(place: Place, ...needs: string[]): Place {
    return { ...place, guard: this.sheet.guardWith(place.guard, needs) };
  }

  private subjectsOf({ context, selectors }: Place): Subject[] {
    return (selectors?.selectors ?? (context.isScoped ? SCOPE_ROOT : [undefined])).map((selector) =>
      subjectOf(context, selector),
    );
  }

  /** Reads a run of declarations, and returns the last node of it. */
  private declarations(first: number, limit: number, place: Place): number {
    const { tree, sheet } = this;
    let end = first;
    while (end < limit && (tree.kind(end) === NodeKind.Declaration || tree.kind(end) === NodeKind.Comment)) end++;
    const subjects = this.subjectsOf(place);
    const guard = this.guardOfRun(first, end, place);
    let rule: number | undefined;
    for (let node = first; node < end; node++) {
      if (tree.kind(node) === NodeKind.Comment) continue;
      const effects = sheet.queried.has(node) ? [verbatimEffect(declarationAt(tree, node))] : sheet.effectsAt(node);
      const statement = sheet.statement(node, guard, rule);
      rule = statement.rule;
      if (effects.length > 0) this.ledger.add(subjects, effects, statement);
      else sheet.drop(node);
    }
    return end - 1;
  }

  private guardOfRun(first: number, end: number, place: Place): Guard {
    const { tree, sheet } = this;
    const needs: string[] = [];
    if (isUnsure(place)) needs.push("declarations in a list of rules");
    // With this keyword it matters which declarations share a rule. https://drafts.csswg.org/css-cascade-5/#revert-rule-keyword
    const run = this.mayRevertRule ? spell(sheet.tokens, tree.firstToken(first), tree.contentEnd(end - 1)) : "";
    if (/revert-rule/i.test(run)) needs.push(`revert-rule in ${run.replaceAll(" ", "\0")}`);
    return sheet.guardWith(place.guard, needs);
  }

  private rule(node: number, place: Place): void {
    const { tree, tokens } = this.sheet;
    if (tree.kind(node) === NodeKind.Rule) return this.styleRule(node, place);
    const name = tokens.lowerName(tree.firstToken(node));
    if (name === "charset" && !tree.hasBlock(node)) return;
    if (name === "layer" && this.layer(node, place)) return;
    if (name === "import" || name === "namespace") return this.preambleRule(node, name, place);
    // An `@else` depends on the rule before it.
    if (name === "when" || name === "else") return this.foreign(node, place);
    const isGrouping = tree.hasBlock(node) && name !== "layer" && (isGroup(name) || name === "scope");
    this.preamble.pass(name === "media" && isGrouping);
    if (isGrouping) this.block(node, this.placeIn(node, name, place));
    else this.definition(node, name, place);
  }

  private styleRule(node: number, place: Place): void {
    const selectors = this.selectorsOf(node, place);
    this.preamble.pass(selectors?.needs.length === 0);
    if (selectors === undefined) return this.sheet.drop(node);
    const guard = this.sheet.guardWith(place.guard, selectors.needs);
    this.block(node, { context: place.context, guard, selectors, isRuleList: false });
  }

  private selectorsOf(rule: number, { selectors: parent, context: { isScoped } }: Place): SelectorList | undefined {
    const { tree, tokens, glossary, allowance } = this.sheet;
    const [from, to] = [tree.firstToken(rule), tree.preludeEnd(rule)];
    const read = (): SelectorList | undefined =>
      readSelectors(from, to, { tokens, glossary, allowance, parent, isScoped });
    return parent || isScoped
      ? read()
      : remember(glossary.selectorLists, tokens.slice(from, tokens.trimSpace(from, to)), read);
  }

  private placeIn(node: number, name: string, place: Place): Place {
    const { sheet } = this;
    const { tokens } = sheet;
    const [head, prelude] = [sheet.headOf(node), sheet.preludeOf(node)];
    const isRuleList = holdsRuleList(name, place.isRuleList);
    sheet.allowance.spend(place.context.heads.length + place.context.requirements.length);
    if (isQueryKind(name)) {
      return { ...place, isRuleList, context: place.context.under(head, requirementsOf(tokens, ...prelude, name)) };
    }
    const key = `${name} ${spell(tokens, ...prelude)}`;
    if (name !== "scope") return { ...place, isRuleList, context: place.context.under(head, [{ key }]) };
    // The limits of a scope are relative to the rule round it, and its own rules to those limits.
    const outer = place.selectors?.selectors.map((selector) => selector.key).sort() ?? [];
    sheet.allowance.spend(outer.length);
    return { guard: place.guard, isRuleList, context: place.context.inScope(head, `${outer.join()}{${key}`) };
  }

  /** Returns whether it is understood. */
  private layer(node: number, place: Place): boolean {
    const { sheet, layers } = this;
    const { context, guard } = place;
    const names = layerNamesIn(sheet.tokens, ...sheet.preludeOf(node));
    const hasBlock = this.tree.hasBlock(node);
    if (names === undefined || (hasBlock ? names.length > 1 : names.length === 0 || place.selectors)) return false;
    sheet.allowance.spend(names.length * (context.heads.length + context.requirements.length + guard.needs.length));
    if (hasBlock) {
      this.preamble.pass(true);
      const layer = layers.declare(node, names.at(0) ?? [], context, guard);
      this.block(node, { ...place, context: context.inLayer(sheet.headOf(node), layer) });
    } else {
      this.preamble.passLayerStatement();
      for (const name of names) layers.declare(node, name, context, guard);
    }
    return true;
  }

  private preambleRule(node: number, name: "import" | "namespace", place: Place): void {
    const standing = place.context.heads.length > 0 || place.selectors ? "late" : this.preamble.admit(name);
    if (standing === "late") this.sheet.drop(node);
    else {
      this.definition(node, name, standing === "early" ? place : this.guarded(place, "dropping the rules before it"));
    }
  }

  private definition(node: number, name: string, place: Place): void {
    const effect = definitionAt(this.sheet, node, place.context);
    // A plugin's `@apply` may set any property of its rule.
    this.define(node, place.selectors && !isDefinition(name) ? { ...effect, target: ANYTHING } : effect, place);
  }

  private foreign(node: number, place: Place): void {
    this.preamble.pass(false);
    this.define(node, foreignEffect(this.sheet, node), place);
  }

  private define(node: number, effect: Effect, place: Place): void {
    const statement = this.sheet.statement(node, place.guard, undefined, labelOf(this.sheet, node, effect));
    this.ledger.add(this.subjectsOf(place), [effect], statement);
  }
}

/** Whether browsers may differ on a declaration here, in a group that is inside `@scope` but in no style rule. */
function isUnsure({ selectors, context }: Place): boolean {
  return selectors === undefined && !/^@scope/i.test(context.heads.at(-1) ?? "");
}
