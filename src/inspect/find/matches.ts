import type { Sheet } from "../../mend/mend.js";
import { lastAtOrBefore } from "../../source/by-offset.js";
import { isKeyframes } from "../../syntax/at-rules.js";
import { Contents, contentsOf } from "../../syntax/block-contents.js";
import { unescapeName } from "../../syntax/escapes.js";
import { textOf } from "../../syntax/one-line.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { mayHoldColor } from "../../syntax/values/color.js";
import { childrenOf, type Statement, statementsIn } from "./blocks.js";
import type { Occurrence } from "./names.js";
import { RuleSelectors, type Weight } from "./nesting.js";
import type { Search } from "./search.js";

export interface MatchedText {
  type: "rule" | "atrule" | "decl";
  /** The declaration, or the head of the rule, on one line. */
  text: string;
  /** The heads of the at-rules around it, from the outside in. */
  atRules: string[];
  /** The selectors of its rule, or of the nearest one, written out in full: those that fit, if one was asked for. */
  selectors: string[];
  /** One for each of the `selectors`. */
  specificities: Weight[];
  /** What it holds, if it has a block and blocks were asked for. */
  block?: Statement[];
  /** Whether it defines the name, if one was asked for. */
  isDefinition?: boolean;
}

export interface Match extends MatchedText {
  /** Offsets in the file. A rule or an at-rule ends before its block. For a name, those of the name. */
  start: number;
  end: number;
}

export interface MatchOptions {
  /** Give each block with its statements, and once in place of all the declarations that are found in it. */
  withBlocks?: boolean;
  /** Where the file has the name, if one was asked for. */
  occurrences?: Occurrence[];
}

/** What surrounds a statement. */
interface Around extends Pick<Match, "atRules" | "selectors"> {
  /** The nearest style rule. */
  rule?: RuleSelectors;
  weigh: () => Weight[];
  hasAtRule: boolean;
  contents: Contents;
  /** In Sass's `font: { … }`, what each name starts with. */
  prefix: string;
}

/** The statements at which all criteria hold, and which are themselves one of the things asked for. */
export function matchesIn(
  sheet: Sheet,
  search: Search,
  { withBlocks = false, occurrences }: MatchOptions = {},
): Generator<Match> {
  const hasAtRule = search.criteria.atRule === undefined;
  return new Matcher(sheet, search, withBlocks, occurrences).children(ROOT, {
    atRules: [],
    selectors: [],
    weigh: () => [],
    hasAtRule,
    contents: Contents.Styles,
    prefix: "",
  });
}

class Matcher {
  private readonly tree: SyntaxTree;
  private readonly tokens: Tokens;

  constructor(
    private readonly sheet: Sheet,
    private readonly search: Search,
    private readonly withBlocks: boolean,
    private readonly occurrences: Occurrence[] | undefined,
  ) {
    this.tree = sheet.tree;
    this.tokens = sheet.tree.tokens;
  }

  *children(parent: number, outer: Around): Generator<Match> {
    const { tree } = this;
    const listsDeclarations = !this.withBlocks || parent === ROOT;
    for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
      const kind = tree.kind(node);
      if (kind === NodeKind.Rule || kind === NodeKind.AtRule) yield* this.ruleOrAtRule(node, outer);
      else if (listsDeclarations && this.isWantedDeclaration(node, outer)) {
        yield this.match("decl", node, tree.contentEnd(node), outer);
      } else if (kind === NodeKind.Call && this.asksOnlyForName(node) && this.holds(outer)) {
        yield this.match("atrule", node, tree.contentEnd(node), outer);
      }
    }
  }

  private *ruleOrAtRule(node: number, outer: Around): Generator<Match> {
    const { tree } = this;
    const isRule = tree.kind(node) === NodeKind.Rule;
    const inner = {
      ...(isRule ? this.inRule(node, outer) : this.inAtRule(node, outer)),
      contents: contentsOf(tree, node, outer.contents),
    };
    const showsBlock = this.withBlocks && tree.hasBlock(node);
    const wanted = showsBlock ? childrenOf(tree, node).filter((child) => this.isWantedDeclaration(child, inner)) : [];
    const fits = isRule ? this.asksForRule() && inner.rule !== outer.rule : this.asksForAtRule(node);
    const isAsked = this.holds(inner) && (this.asksOnlyForName(node) || (fits && this.hasName(node)));
    if (isAsked || wanted.length > 0) {
      const match = this.match(isRule ? "rule" : "atrule", node, tree.preludeEnd(node), isRule ? inner : outer);
      yield showsBlock ? { ...match, block: statementsIn(tree, node, inner.prefix, new Set(wanted)) } : match;
    }
    yield* this.children(node, inner);
  }

  private isWantedDeclaration(node: number, around: Around): boolean {
    if (this.tree.kind(node) !== NodeKind.Declaration || !this.holds(around)) return false;
    return this.asksOnlyForName(node) || (this.hasName(node) && this.fitsDeclaration(node, around));
  }

  private asksOnlyForName(node: number): boolean {
    const { property, value } = this.search.criteria;
    return property === undefined && value === undefined && this.occurrenceIn(node) !== undefined;
  }

  private hasName(node: number): boolean {
    return this.occurrences === undefined || this.occurrenceIn(node) !== undefined;
  }

  /** The first in a statement's own text. */
  private occurrenceIn(node: number): Occurrence | undefined {
    const { tree, tokens, sheet, occurrences } = this;
    if (occurrences === undefined) return undefined;
    const start = sheet.typedAt(tokens.start(tree.firstToken(node)));
    const end = sheet.typedAt(tokens.start(tree.hasBlock(node) ? tree.preludeEnd(node) : tree.contentEnd(node)));
    const next = occurrences.at(lastAtOrBefore(occurrences.length, start - 1, (index) => occurrences[index].start) + 1);
    return next && next.start < end ? next : undefined;
  }

  private holds({ hasAtRule, selectors }: Around): boolean {
    return hasAtRule && (this.search.criteria.selector === undefined || selectors.length > 0);
  }

  private inRule(node: number, outer: Around): Around {
    const { tree, tokens, search } = this;
    const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    const colon = syntaxOf(tokens).groupColon(tokens, from, to);
    if (colon !== undefined) return { ...outer, prefix: `${outer.prefix}${textOf(tokens, from, colon)}-` };
    const isAsked = search.criteria.selector !== undefined;
    if (outer.contents === Contents.Keyframes) {
      return { ...outer, selectors: isAsked ? [] : [textOf(tokens, from, to)], weigh: () => (isAsked ? [] : [null]) };
    }
    const rule = new RuleSelectors(tokens, from, to, outer.rule);
    if (!isAsked) return { ...outer, rule, selectors: rule.texts, weigh: () => rule.weights };
    const fitting = [...rule.texts.keys()].filter((index) => search.fitsSelector(rule.texts[index]));
    let weights: Weight[] | undefined;
    const weigh = (): Weight[] => (weights ??= fitting.map((index) => rule.weights[index]));
    return { ...outer, rule, selectors: fitting.map((index) => rule.texts[index]), weigh };
  }

  private inAtRule(node: number, outer: Around): Around {
    const { tree, tokens, search } = this;
    const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    return {
      ...outer,
      atRules: [...outer.atRules, textOf(tokens, from, to)],
      hasAtRule: outer.hasAtRule || search.fitsAtRule(tokens, from, to),
    };
  }

  private asksForRule(): boolean {
    const { selector, property, value } = this.search.criteria;
    return selector !== undefined && property === undefined && value === undefined;
  }

  /** A prelude may hold the value, and `@property` sets up the property. */
  private asksForAtRule(node: number): boolean {
    const { tree, tokens, search } = this;
    const { property, value } = search.criteria;
    const [keyword, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    if (property !== undefined) {
      return (
        value === undefined &&
        tokens.nameIs(keyword, "property") &&
        search.fitsProperty(textOf(tokens, keyword + 1, to))
      );
    }
    return value === undefined
      ? search.fitsAtRule(tokens, keyword, to)
      : search.fitsValue(tokens, keyword + 1, to, !isKeyframes(tokens.lowerName(keyword)));
  }

  private fitsDeclaration(node: number, { prefix }: Around): boolean {
    const { tree, tokens, search } = this;
    if (search.criteria.property === undefined && search.criteria.value === undefined) return false;
    const name = prefix + unescapeName(tokens.slice(tree.firstToken(node), tree.nameEnd(node))).replace(/^\*/, "");
    return (
      search.fitsProperty(name) &&
      search.fitsValue(tokens, tree.colon(node) + 1, tree.contentEnd(node), mayHoldColor(name.toLowerCase()))
    );
  }

  private match(type: Match["type"], node: number, end: number, { atRules, selectors, weigh }: Around): Match {
    const { tokens, sheet } = this;
    const from = this.tree.firstToken(node);
    const to = tokens.trimTrivia(from, end);
    return {
      type,
      start: sheet.typedAt(tokens.start(from)),
      end: sheet.typedAt(tokens.start(to)),
      text: textOf(tokens, from, to),
      atRules,
      selectors,
      specificities: weigh(),
      ...this.occurrenceIn(node),
    };
  }
}
