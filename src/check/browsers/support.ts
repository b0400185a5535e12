// The rule `unsupported-feature`: what one of the browsers that were asked about drops.
import { at } from "../../mend/mistake.js";
import { isQueryKind, type QueryKind } from "../../syntax/at-rules.js";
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
import { nestingUse, propertyUse, queryUses, selectorUses, type Use, valueUses } from "./features.js";
import { isFor, mayMatch, passes } from "./guards.js";
import { shownName, unsupported } from "./message.js";
import { StandIns } from "./stand-ins.js";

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
  private readonly standIns: StandIns;
  /** For each list of browsers, those that drop each feature. */
  private readonly dropping = new Map<Release[], Map<string, Release[]>>();

  constructor(
    private readonly context: Context,
    private readonly allowed: string[],
  ) {
    this.tree = context.tree;
    this.tokens = context.tokens;
    this.standIns = new StandIns(context.tokens.source.text);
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
    if (this.isGapInFlex(node, fallbacks)) {
      this.sift([{ ...property, feature: `${name} in flex`, partOf: name }], releases, "They leave no gap.");
      return;
    }
    if (isVendorName(name) || fallbacks.hasTwin(node, lookUp(support().twins, name) ?? [])) return;
    const effect = "They drop the declaration.";
    const left = this.sift([property], releases, effect);
    if (!fallbacks.precede(node) && !isComputedValue(tokens, name, tree.colon(node) + 1, tree.valueEnd(node))) {
      this.sift(valueUses(tokens, name, tree.colon(node) + 1, tree.valueEnd(node)), left, effect);
    }
  }

  /** Browsers had `gap` for grids years before they had it for flex. */
  private isGapInFlex(node: number, fallbacks: Fallbacks): boolean {
    const { tree, tokens } = this;
    if (!/^(?:row-|column-)?gap$/.test(tokens.lowerName(tree.firstToken(node)))) return false;
    const valueOf = (declaration: number): string =>
      tokens.slice(tree.colon(declaration) + 1, tree.valueEnd(declaration));
    const display = fallbacks.named("display").at(-1);
    return display !== undefined && /^[\sa-z-]*\bflex\s*$/i.test(valueOf(display)) && valueOf(node).trim() !== "0";
  }

  private rule(node: number, scope: Scope, releases: Release[]): Release[] {
    const { tree, tokens } = this;
    const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    if (scope.holds === "keyframes" || hasPluginVariable(this.context, from, to)) return releases;
    const { selectors } = readSelectorList(tokens, from, to);
    const uses = selectorUses(selectors).filter(({ feature }) => !this.standIns.hasTwin(feature));
    const vendors = uses.map(({ feature }) => feature).filter((feature) => /^:+-/.test(feature));
    const readers = narrowed(this.nested(node, scope, releases), (release) =>
      vendors.every((name) => isFor(release, name)),
    );
    const effect =
      selectors.length > 1 ? "They drop the whole rule, for its other selectors too." : "They drop the rule.";
    return this.sift(uses, readers, effect);
  }

  private atRule(node: number, scope: Scope, releases: Release[]): Release[] {
    const { tree, tokens } = this;
    const [keyword, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    const name = tokens.lowerName(keyword);
    if (syntaxOf(tokens).ownsAtRule(tokens, keyword)) return releases;
    if (PLUGIN_AT_RULES.has(name) || COMPILED_DRAFTS.has(`@${name}`)) return releases;
    if (isVendorName(name)) return narrowed(releases, (release) => isFor(release, name));
    const own = [
      { feature: `@${name}`, ...at(tokens, keyword) },
      ...(name === "import" ? this.importUses(keyword + 1, to) : []),
    ];
    // To be skipped by a browser that lacks it is just what `@supports` is for.
    const uses = own.filter(({ feature }) => name !== "supports" && !this.standIns.hasTwin(feature));
    const left = this.sift(uses, this.nested(node, scope, releases), "They drop the at-rule, with all that it holds.");
    if (name === "supports") return this.supports(keyword + 1, to, left);
    return isQueryKind(name) ? this.queries(keyword + 1, to, name, left) : left;
  }

  private supports(from: number, to: number, releases: Release[]): Release[] {
    const query = readQueryList(this.tokens, from, to, "supports").queries.at(0);
    const condition = query?.type === "invalid" ? undefined : query?.condition;
    if (condition === undefined) return [];
    return releases.filter((release) => keeps(release, "@supports") && passes(release, this.tokens, condition));
  }

  private queries(from: number, to: number, kind: QueryKind, releases: Release[]): Release[] {
    const { tokens } = this;
    const { queries } = readQueryList(tokens, from, to, kind);
    const valid = queries.filter((query) => query.type !== "invalid");
    if (valid.length < queries.length || valid.length === 0) return releases;
    const tested = valid.flatMap(({ condition }) => (condition ? queryUses(tokens, condition, kind) : []));
    // In a list, a prefixed query is the twin of the others.
    const isTwinned = queries.length > 1 && /\(\s*(?:min-|max-)?-[a-z]/.test(tokens.slice(from, to));
    const isJudged = !isTwinned && !hasPluginVariable(this.context, from, to);
    const readers = isJudged ? this.sift(tested, releases, "For them the query never matches.") : releases;
    return narrowed(queries.length > 1 ? releases : readers, (release) =>
      valid.some((query) => mayMatch(release, tokens, query)),
    );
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
    const use = nestingUse(this.tokens, this.tree.firstToken(node));
    const remedy = releases.every((release) => keeps(release, "nesting")) ? ' Start it with "&".' : "";
    return this.sift([use], releases, `They drop the nested rule.${remedy}`);
  }

  /** Reports each use that some of the browsers drop, and returns the browsers that get past them all. */
  private sift(uses: Use[], releases: Release[], effect: string): Release[] {
    for (const use of uses) {
      if (this.allowed.some((name) => name === shownName(use.feature) || name === use.partOf)) continue;
      const dropping = this.droppersOf(use.feature, releases);
      if (dropping.length === 0) continue;
      const unserved = dropping.filter((release) => !this.standIns.doJobOf(use.feature, release));
      if (unserved.length > 0) this.context.report(unsupported(use, unserved, effect));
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
}

/** The same list if none is left out, as what is known of it is remembered. */
function narrowed(releases: Release[], reads: (release: Release) => boolean): Release[] {
  return releases.every(reads) ? releases : releases.filter(reads);
}
