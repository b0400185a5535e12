import { sheetsOf } from "../../hosts/blocks.js";
import type { Sheet } from "../../mend/mend.js";
import type { EncodedFile } from "../../source/encoded-file.js";
import { embedsSheets } from "../../source/syntax-name.js";
import { isKeyframes } from "../../syntax/at-rules.js";
import { textOf } from "../../syntax/one-line.js";
import type { Condition } from "../../syntax/queries/nodes.js";
import { readQueryList } from "../../syntax/queries/parser.js";
import type { Specificity } from "../../syntax/selectors/nodes.js";
import { readSelectorList } from "../../syntax/selectors/parser.js";
import { compareSpecificity, nestedSpecificity } from "../../syntax/selectors/specificity.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { colorOf, mayHoldColor, type Rgba } from "../../syntax/values/color.js";
import { familiesOf, splitFont } from "./fonts.js";
import type { Place, Stats } from "./stats.js";
import { Tally } from "./tally.js";

const HEAVIEST_KEPT = 20;

/** One stylesheet that is being read. */
interface Reading {
  tree: SyntaxTree;
  tokens: Tokens;
  placeAt: (offset: number) => Place;
}

/** What surrounds a statement. */
interface Surroundings {
  /** Stands for the preludes around it: a selector is repeated only if these are the same too. */
  path: number;
  /** The number of style rules around it, and what `&` counts for. */
  depth: number;
  parent?: Specificity;
  isInKeyframes?: boolean;
}

/** Adds up the figures of any number of stylesheets. */
export class StatsCollector {
  private files = 0;
  private literals = 0;
  private nestingDepth = 0;
  private readonly size = { bytes: 0, gzipBytes: 0 };
  private readonly counts = { rules: 0, selectors: 0, declarations: 0, atRules: 0, important: 0 };
  private readonly heaviest: Stats["specificity"]["heaviest"] = [];
  private readonly paths = new Map<string, number>();
  private readonly specificities = new Tally<{ specificity: Specificity }>();
  private readonly selectors = new Tally<{ place: Place }>();
  private readonly defined = new Tally<{ place: Place }>();
  private readonly used = new Tally<{ place: Place }>();
  private readonly colors = new Tally<{ rgba?: Rgba }>();
  private readonly atRules = new Tally();
  private readonly fonts = new Tally();
  private readonly fontSizes = new Tally();
  private readonly zIndexes = new Tally();
  private readonly breakpoints = new Tally();

  /** Of a host, only the blocks count towards the size. A script without CSS does not count at all. */
  addFile({ source, bytes }: EncodedFile, sheets: Sheet[], placeAt: (offset: number) => Place): void {
    const own = embedsSheets(source.syntax)
      ? Buffer.from(
          sheetsOf(source)
            .map(({ text }) => text)
            .join(""),
        )
      : bytes;
    if (source.syntax !== "script" || sheets.length > 0) this.files++;
    this.size.bytes += own.length;
    if (sheets.length > 0) this.size.gzipBytes += require("node:zlib").gzipSync(own).length;
    for (const { tree, typedAt } of sheets) {
      this.children({ tree, tokens: tree.tokens, placeAt: (offset) => placeAt(typedAt(offset)) }, ROOT, {
        // Each literal of a script styles a component of its own.
        path: tree.tokens.source.embedding?.literal ? -++this.literals : 0,
        depth: 0,
      });
    }
  }

  result(): Stats {
    const { files, size, counts, nestingDepth, heaviest, defined, used } = this;
    const definitions = defined.sorted();
    const histogram = this.specificities.sorted().map(({ specificity, count }) => ({ specificity, count }));
    return {
      version: 1,
      files,
      size,
      counts,
      nestingDepth,
      atRules: this.atRules.sorted(),
      specificity: { histogram: histogram.sort((a, b) => compareSpecificity(a.specificity, b.specificity)), heaviest },
      colors: this.colors.sorted(),
      fonts: this.fonts.sorted(),
      fontSizes: this.fontSizes.sorted(),
      zIndexes: this.zIndexes.sorted(),
      breakpoints: this.breakpoints.sorted(),
      repeatedSelectors: this.selectors.sorted().filter(({ count }) => count > 1),
      customProperties: {
        defined: definitions.length,
        unused: definitions.filter(({ value }) => !used.has(value)),
        undefined: used.sorted().filter(({ value }) => !defined.has(value)),
      },
    };
  }

  private children(sheet: Reading, parent: number, around: Surroundings): void {
    const { tree } = sheet;
    for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
      const kind = tree.kind(node);
      if (kind === NodeKind.Declaration) this.declaration(sheet, node);
      else if (kind === NodeKind.AtRule) this.children(sheet, node, this.atRule(sheet, node, around));
      else if (kind === NodeKind.Rule) {
        const isGroup =
          syntaxOf(tree.tokens).groupColon(tree.tokens, tree.firstToken(node), tree.preludeEnd(node)) !== undefined;
        this.children(sheet, node, around.isInKeyframes || isGroup ? around : this.rule(sheet, node, around));
      }
    }
  }

  private pathInto(head: string, around: Surroundings): number {
    const key = `${around.path} ${head}`;
    if (!this.paths.has(key)) this.paths.set(key, this.paths.size + 1);
    return this.paths.get(key) ?? 0;
  }

  private rule(sheet: Reading, node: number, around: Surroundings): Surroundings {
    const { tree, tokens, placeAt } = sheet;
    const [from, to] = [tree.firstToken(node), tree.preludeEnd(node)];
    const head = textOf(tokens, from, to);
    const path = this.pathInto(head, around);
    this.counts.rules++;
    this.nestingDepth = Math.max(this.nestingDepth, around.depth);
    this.selectors.add(head, () => ({ place: placeAt(tokens.start(from)) }), String(path));
    let most: Specificity = [0, 0, 0];
    for (const selector of readSelectorList(tokens, from, to).selectors) {
      if (selector.type === "invalid") continue;
      const text = tokens.source.text.slice(selector.start, selector.end);
      const specificity = nestedSpecificity(selector, around.parent);
      this.selector(text, specificity, () => placeAt(selector.start));
      if (compareSpecificity(specificity, most) > 0) most = specificity;
    }
    return { path, depth: around.depth + 1, parent: most };
  }

  private selector(selector: string, specificity: Specificity, place: () => Place): void {
    const { heaviest } = this;
    this.counts.selectors++;
    this.specificities.add(specificity.join(), () => ({ specificity }));
    const rank = heaviest.findLastIndex((other) => compareSpecificity(other.specificity, specificity) >= 0) + 1;
    if (rank === HEAVIEST_KEPT) return;
    heaviest.splice(rank, 0, { selector, specificity, place: place() });
    heaviest.splice(HEAVIEST_KEPT);
  }

  private atRule(sheet: Reading, node: number, around: Surroundings): Surroundings {
    const { tree, tokens } = sheet;
    const name = tokens.lowerName(tree.firstToken(node));
    const [from, to] = [tree.firstToken(node) + 1, tree.preludeEnd(node)];
    this.counts.atRules++;
    this.atRules.add(`@${name}`);
    if (name === "property") this.note(this.defined, sheet, tokens.skipTrivia(from, to));
    this.variables(sheet, from, to);
    for (const query of name === "media" ? readQueryList(tokens, from, to, name).queries : []) {
      if (query.type !== "invalid" && query.condition) this.condition(tokens, query.condition);
    }
    const path = this.pathInto(textOf(tokens, tree.firstToken(node), to), around);
    return { ...around, path, isInKeyframes: isKeyframes(name) };
  }

  private condition(tokens: Tokens, condition: Condition<number>): void {
    if ("conditions" in condition) return condition.conditions.forEach((inner) => this.condition(tokens, inner));
    if ((condition.type !== "feature" && condition.type !== "range") || !condition.name.endsWith("width")) return;
    for (const { value } of condition.type === "range" ? condition.comparisons : [condition]) {
      if (value) this.breakpoints.add(tokens.source.text.slice(value.start, value.end));
    }
  }

  private declaration(sheet: Reading, node: number): void {
    const { tree, tokens } = sheet;
    const name = tokens.lowerName(tree.firstToken(node));
    const [from, to] = [tree.colon(node) + 1, tree.valueEnd(node)];
    if (!syntaxOf(tokens).isVariable(tokens, tree.firstToken(node))) this.counts.declarations++;
    if (tree.isImportant(node)) this.counts.important++;
    this.note(this.defined, sheet, tree.firstToken(node));
    this.variables(sheet, from, to);
    if (mayHoldColor(name)) this.findColors(tokens, from, to);
    if (name === "z-index") this.zIndexes.add(textOf(tokens, from, to));
    if (name === "font-size") this.fontSizes.add(textOf(tokens, from, to));
    const font = name === "font" ? splitFont(tokens, from, to) : undefined;
    if (font) this.fontSizes.add(textOf(tokens, font.size, tokens.after(font.size)));
    if (font || name === "font-family") {
      for (const family of familiesOf(tokens, font?.families ?? from, to)) this.fonts.add(family);
    }
  }

  private variables(sheet: Reading, from: number, to: number): void {
    const { tokens } = sheet;
    for (let token = from; token < to; token++) {
      const isUse =
        tokens.kind(token) === TokenKind.Function && (tokens.nameIs(token, "var") || tokens.nameIs(token, "style"));
      if (isUse) this.note(this.used, sheet, tokens.skipTrivia(token + 1, to));
    }
  }

  private note(customProperties: Tally<{ place: Place }>, { tokens, placeAt }: Reading, name: number): void {
    // Of `--gap-#{$size}`, only the compiler knows the name.
    const isBuilt = tokens.kind(name + 1) === TokenKind.Interpolation || tokens.kind(name + 1) === TokenKind.Template;
    if (tokens.isDashedIdent(name) && !isBuilt) {
      customProperties.add(tokens.value(name), () => ({ place: placeAt(tokens.start(name)) }));
    }
  }

  /** Spellings of one colour count together. One that depends on variables is no entry of a palette. */
  private findColors(tokens: Tokens, from: number, to: number): void {
    for (let token = from; token < to; token++) {
      const color = colorOf(tokens, token);
      if (
        color === undefined ||
        !(color.rgba ?? (tokens.nameIs(token, "color") && !/var\(/i.test(tokens.slice(token, tokens.after(token)))))
      ) {
        continue;
      }
      const text = textOf(tokens, token, tokens.after(token)).toLowerCase();
      this.colors.add(text, () => color, color.rgba?.join() ?? text);
    }
  }
}
