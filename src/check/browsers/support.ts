// The rule `unsupported-feature`: what one of the browsers that were asked about drops.
import { at } from "../../mend/mistake.js";
import { isQueryKind } from "../../syntax/at-rules.js";
import { hasPlaceholder } from "../../syntax/placeholders.js";
import { readQueryList } from "../../syntax/queries/parser.js";
import { readSelectorList } from "../../syntax/selectors/parser.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { keeps, type Release, support } from "../../vocabulary/browsers.js";
import { COMPILED_DRAFTS, isVendorName, PLUGIN_AT_RULES } from "../../vocabulary/extensions.js";
import { lookUp } from "../../vocabulary/vocabulary.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { scopeOf, topLevelOf } from "../rules/block-scopes.js";
import { type Context, hasPluginVariable } from "../rules/context.js";
import { Fallbacks } from "../rules/fallbacks.js";
import { isChecked, type Scope } from "../rules/scope.js";
import { propertyUse, queryUses, selectorUses, type Use, valueUses } from "./features.js";
import { shownName, unsupported } from "./message.js";
import { passing } from "./supports.js";

/** The browsers that a stylesheet is for. */
export interface Audience {
  releases: Release[];
  /** Features that are not reported, as messages name them. */
  allowed: string[];
}

export function checkSupport(context: Context, audience: Audience): void {
  new SupportChecker(context, audience.allowed).children(ROOT, topLevelOf(context.tree), audience.releases);
}

class SupportChecker {
  private readonly tree: SyntaxTree;
  private readonly tokens: Tokens;
  private readonly hasTwin = new Map<string, boolean>();
  /** For each list of browsers, those that drop each feature. */
  private readonly dropping = new Map<Release[], Map<string, Release[]>>();

  constructor(
    private readonly context: Context,
    private readonly allowed: string[],
  ) {
    this.tree = context.tree;
    this.tokens = context.tokens;
  }

  /** `releases` are those that read this block at all. */
  children(parent: number, scope: Scope, releases: Release[]): void {
    const { tree } = this;
    const fallbacks = new Fallbacks(tree, parent);
    for (let node = parent + 1; node < tree.next(parent) && releases.length > 0; node = tree.next(node)) {
      const kind = tree.kind(node);
      const isJudged = isChecked(scope) && !this.context.faulty.has(node);
      if (kind === NodeKind.Declaration && isJudged && scope.atRule === undefined) {
        this.declaration(node, scope, releases, fallbacks);
      }
      if (kind !== NodeKind.Rule && kind !== NodeKind.AtRule) continue;
      const readers = !isJudged
        ? releases
        : kind === NodeKind.Rule
          ? this.rule(node, scope, releases)
          : this.atRule(node, scope, releases);
      this.children(node, scopeOf(tree, node, scope), readers);
    }
  }

  private declaration(node: number, scope: Scope, releases: Release[], fallbacks: Fallbacks): void {
    const { tree, tokens } = this;
    const first = tree.firstToken(node);
    if (scope.prefix !== undefined || hasPlaceholder(tokens, first, tree.colon(node))) return;
    const property = propertyUse(tokens, first);
    const name = tokens.isDashedIdent(first) ? "--" : property.feature;
    if (isVendorName(name) || fallbacks.hasTwin(node, lookUp(support().twins, name) ?? [])) return;
    const effect = "They drop the declaration.";
    const left = this.sift([property], releases, effect);
    if (!fallbacks.precede(node) && !isComputedValue(tokens, name, tree.colon(node) + 1, tree.valueEnd(node))) {
      this.sift(valueUses(tokens, name, tree.colon(node) + 1, tree.valueEnd(node)), left, effect);
    }
  }

  private rule(node: number, scope: Scope, releases: Release[]): Release[] {
    const { tree, tokens } = this;
    const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    if (scope.holds === "keyframes" || hasPluginVariable(this.context, from, to)) return releases;
    const { selectors } = readSelectorList(tokens, from, to);
    const uses = selectorUses(selectors).filter(({ feature }) => !this.isTwinned(feature));
    const effect =
      selectors.length > 1 ? "They drop the whole rule, for its other selectors too." : "They drop the rule.";
    return this.sift(uses, this.nested(node, scope, releases), effect);
  }

  private atRule(node: number, scope: Scope, releases: Release[]): Release[] {
    const { tree, tokens } = this;
    const [keyword, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    const name = tokens.lowerName(keyword);
    if (syntaxOf(tokens).ownsAtRule(tokens, keyword)) return releases;
    if (PLUGIN_AT_RULES.has(name) || COMPILED_DRAFTS.has(`@${name}`) || isVendorName(name)) return releases;
    const own = [
      { feature: `@${name}`, ...at(tokens, keyword) },
      ...(name === "import" ? this.importUses(keyword + 1, to) : []),
    ];
    // To be skipped by a browser that lacks it is just what `@supports` is for.
    const uses = own.filter(({ feature }) => name !== "supports" && !this.isTwinned(feature));
    const left = this.sift(uses, this.nested(node, scope, releases), "They drop the at-rule, with all that it holds.");
    if (!isQueryKind(name) || hasPluginVariable(this.context, keyword + 1, to)) return left;
    const conditions = readQueryList(tokens, keyword + 1, to, name).queries.map((query) =>
      query.type === "invalid" ? undefined : query.condition,
    );
    if (name === "supports") {
      const readers = left.filter((release) => keeps(release, "@supports"));
      return conditions[0] ? passing(readers, tokens, conditions[0]) : readers;
    }
    const tested = conditions.flatMap((condition) => (condition ? queryUses(tokens, condition, name) : []));
    // In a list, a prefixed query is the twin of the others.
    if (conditions.length > 1 && /\(\s*(?:min-|max-)?-[a-z]/.test(tokens.slice(keyword, to))) return left;
    const matching = this.sift(tested, left, "For them the query never matches.");
    return conditions.length > 1 ? left : matching;
  }

  private importUses(from: number, to: number): Use[] {
    const uses: Use[] = [];
    for (let token = from; token < to; token = this.tokens.after(token)) {
      const feature = { layer: "@import layer", "layer(": "@import layer", "supports(": "@import supports()" }[
        this.tokens.raw(token).toLowerCase()
      ];
      if (typeof feature === "string") uses.push({ feature, ...at(this.tokens, token) });
    }
    return uses;
  }

  /** A plugin unnests what stands in one of its own at-rules. */
  private nested(node: number, scope: Scope, releases: Release[]): Release[] {
    if (!scope.isInStyleRule || scope.isMoved) return releases;
    return this.sift(
      [{ feature: "nesting", ...at(this.tokens, this.tree.firstToken(node)) }],
      releases,
      "They drop the nested rule.",
    );
  }

  /** Reports each use that some of the browsers drop, and returns the browsers that get past them all. */
  private sift(uses: Use[], releases: Release[], effect: string): Release[] {
    for (const use of uses) {
      const dropping = this.allowed.includes(shownName(use.feature)) ? [] : this.droppersOf(use.feature, releases);
      if (dropping.length === 0) continue;
      this.context.report(unsupported(use, dropping, effect));
      releases = releases.filter((release) => !dropping.includes(release));
    }
    return releases;
  }

  private droppersOf(feature: string, releases: Release[]): Release[] {
    const known = this.dropping.get(releases) ?? new Map<string, Release[]>();
    const dropping = known.get(feature) ?? releases.filter((release) => !keeps(release, feature));
    this.dropping.set(releases, known.set(feature, dropping));
    return dropping;
  }

  /** A pseudo or an at-rule needs a rule of its own for each prefix, so its twin may stand anywhere in the file. */
  private isTwinned(feature: string): boolean {
    const { text } = this.tokens.source;
    const isTwinned =
      this.hasTwin.get(feature) ??
      (lookUp(support().twins, feature) ?? []).some((twin) => text.includes(feature[0] + twin));
    this.hasTwin.set(feature, isTwinned);
    return isTwinned;
  }
}
