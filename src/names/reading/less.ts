// The statements and expressions of Less: https://lesscss.org/features/#scope-feature
import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { LESS } from "../../syntax/less/less.js";
import { parseBlock } from "../../syntax/parser.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { ANY } from "../name.js";
import { type Mention, Role, ScopeKind } from "../summary.js";
import { readInterpolatedVariables } from "./less-interpolations.js";
import { type MixinName, mixinNameAt, mixinNamesIn, namesDefinedBy } from "./less-mixins.js";
import { readPageWideNames } from "./page-wide.js";
import type { Recorder } from "./recorder.js";
import { builtText, innerRange, itemStarts, precedesColon, urlAt } from "./text.js";

export function readLess(recorder: Recorder, tree: SyntaxTree): void {
  new LessReader(recorder, tree.tokens).readChildren(tree, ROOT);
}

class LessReader {
  /** The variable whose value is being read. */
  private owner: Mention | undefined;

  constructor(
    private readonly recorder: Recorder,
    private readonly tokens: Tokens,
  ) {}

  readChildren(tree: SyntaxTree, parent: number): void {
    const { tokens } = this;
    for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
      const [kind, first] = [tree.kind(node), tree.firstToken(node)];
      const end = tree.hasBlock(node) ? tree.preludeEnd(node) : tree.contentEnd(node);
      // A ruleset among arguments is read statement by statement.
      if (!tokens.includes(TokenKind.OpenCurly, first, end)) readPageWideNames(this.recorder, tree, node);
      if (LESS.isVariable(tokens, first)) this.variable(tree, node, first, end);
      else if (kind === NodeKind.Rule) this.rule(tree, node, first, end);
      else if (kind === NodeKind.AtRule) this.atRule(tree, node, first, end);
      else if (kind === NodeKind.Call) this.call(first, end);
      else if (kind !== NodeKind.Comment) this.expression(first, end);
    }
  }

  private variable(tree: SyntaxTree, node: number, keyword: number, end: number): void {
    const { tokens, owner } = this;
    const from = tokens.skipTrivia(keyword + 1, end) + 1;
    this.owner = this.mention(keyword, Role.Definition);
    this.recorder.setValue(this.owner, tokens.slice(from, tree.contentEnd(node)));
    this.expression(from, end);
    this.owner = owner;
    if (tree.hasBlock(node)) this.block(tree, node, ScopeKind.Detached, end);
  }

  private rule(tree: SyntaxTree, node: number, first: number, open: number): void {
    const { tokens, recorder } = this;
    const guard = LESS.findGuard(tokens, first, open);
    const names = namesDefinedBy(tokens, first, guard);
    const owners = names.map((name) => this.mixin(name, Role.Definition));
    const opener = names.at(-1)?.opener;
    if (opener === undefined) this.readBuiltSelector(first, guard, owners);
    else for (const owner of owners) this.setList(owner, opener);
    this.block(tree, node, opener === undefined ? ScopeKind.Block : ScopeKind.Callable, opener ?? guard, () => {
      recorder.setOwners(owners);
      if (opener !== undefined) this.parameters(opener);
      this.expression(guard, open);
    });
  }

  private readBuiltSelector(from: number, to: number, mixins: Mention[]): void {
    const uses = new Map(this.interpolations(from, to).map((use) => [use.start, use]));
    for (const mixin of mixins) mixin.namedBy = uses.get(mixin.start + "@{".length);
  }

  private setList(mixin: Mention, opener: number): void {
    this.recorder.setValue(mixin, `(${this.tokens.slice(opener + 1, this.tokens.after(opener))}`);
  }

  private atRule(tree: SyntaxTree, node: number, keyword: number, end: number): void {
    const { tokens } = this;
    const name = tokens.raw(keyword);
    if (name === "@import") this.import(keyword + 1, end);
    const callsRuleset = LESS.ownsAtRule(tokens, keyword) && name !== "@import" && name !== "@plugin";
    this.expression(callsRuleset ? keyword : keyword + 1, end);
    if (tree.hasBlock(node)) this.block(tree, node, ScopeKind.Block, end);
  }

  /** https://lesscss.org/features/#import-atrules-feature */
  private import(from: number, to: number): void {
    const { tokens } = this;
    const first = tokens.skipTrivia(from, to);
    const hasOptions = tokens.kind(first) === TokenKind.OpenParen;
    const options = hasOptions ? tokens.slice(first, tokens.after(first)).split(/\W+/) : [];
    const url = urlAt(tokens, hasOptions ? tokens.skipTrivia(tokens.after(first), to) : first);
    if (url === undefined) return;
    const text = builtText(tokens, url);
    const isCss = options.includes("css") || options.includes("inline") || /[#.&?]css(?:[?;]|$)/.test(text);
    const kind = isCss && !options.includes("less") ? "css" : "import";
    this.recorder.link(kind, "less", text, innerRange(tokens, url)).isOptional = options.includes("optional");
  }

  /** `.mixin(…)` or `#library > .mixin`, and else `&:extend(…)` or a function such as `each()`. */
  private call(first: number, end: number): void {
    const { tokens, recorder } = this;
    const names = tokens.isDelim(first, Char.Ampersand) ? [] : mixinNamesIn(tokens, first, end);
    const call = names.map((name, index) => this.mixin(name, index === 0 ? Role.Use : Role.Member)).at(-1);
    const opener = names.at(-1)?.opener;
    if (call === undefined) return this.expression(first, end);
    (recorder.scope.calls ??= []).push(call);
    if (opener === undefined) this.interpolations(first, end);
    else this.arguments(opener, call);
  }

  private expression(from: number, to: number, role = Role.Use): void {
    const { tokens } = this;
    for (let token = from; token < to; token++) {
      const kind = tokens.kind(token);
      if (kind === TokenKind.AtKeyword) this.use(token, role);
      else if (kind === TokenKind.OpenCurly) token = this.detached(token);
      else if (kind === TokenKind.Function && tokens.nameIs(token, "isdefined")) {
        this.expression(token + 1, (token = tokens.partner(token)), Role.Inquiry);
      } else if (this.startsAnonymousMixin(token)) {
        token = this.detached(tokens.find(TokenKind.OpenCurly, token, to), token + 1);
      } else if (kind === TokenKind.Url && /^url\(\s*@[\w-]/i.test(tokens.raw(token))) this.variableInUrl(token);
      else {
        this.interpolations(token, token + 1);
        token = this.callInValue(token, to) ?? token;
      }
    }
  }

  private use(keyword: number, role: Role): void {
    const { tokens } = this;
    const isLookedUp = tokens.kind(keyword - 1) === TokenKind.OpenSquare;
    const use = this.mention(keyword, isLookedUp ? Role.Member : role);
    use.owner = this.owner;
    if (!tokens.isDelim(keyword - 1, Char.At)) return;
    this.recorder.mention("less-variable", `@${ANY}`, Role.OptionalUse, at(tokens, keyword - 1)).namedBy = use;
  }

  private variableInUrl(url: number): void {
    const raw = this.tokens.raw(url);
    const [name] = /@[\w-]+/.exec(raw) ?? [""];
    const start = this.tokens.start(url) + raw.indexOf(name);
    this.recorder.mention("less-variable", name, Role.Use, { start: start + 1, end: start + name.length }).owner =
      this.owner;
  }

  /** `.mixin(…)[@result]` or `#library.map[key]`. Returns its last token. */
  private callInValue(first: number, to: number): number | undefined {
    const { tokens } = this;
    const names: MixinName[] = [];
    for (let name, token = first; token < to && (name = mixinNameAt(tokens, token)); token = name.end) names.push(name);
    const last = names.at(-1);
    if (last === undefined) return undefined;
    // A colour is no id, and `progid:A.B(…)` no call.
    const isCall = last.opener !== undefined || tokens.kind(last.end) === TokenKind.OpenSquare;
    if (!isCall || tokens.kind(first - 1) === TokenKind.Ident) return last.end - 1;
    const mentions = names.map((name, index) => this.mixin(name, index === 0 ? Role.OptionalUse : Role.Member));
    if (last.opener === undefined) return last.end - 1;
    this.arguments(last.opener, mentions[mentions.length - 1]);
    return tokens.partner(last.opener);
  }

  private arguments(opener: number, call: Mention): void {
    this.setList(call, opener);
    this.items(opener, (keyword) => {
      if (!precedesColon(this.tokens, keyword)) return false;
      this.mention(keyword, Role.Argument).owner = call;
      return true;
    });
  }

  /** Once a `;` parts them, a comma only makes a list of a default value. */
  private parameters(opener: number): void {
    const { tokens, recorder } = this;
    const close = tokens.partner(opener);
    const hasSemicolons = tokens.find(TokenKind.Semicolon, opener + 1, close) < close;
    let isInDefault = false;
    this.items(opener, (keyword) => {
      const isAfterComma = tokens.kind(tokens.trimTrivia(opener, keyword) - 1) === TokenKind.Comma;
      if (hasSemicolons && isAfterComma && isInDefault) return false;
      isInDefault = precedesColon(tokens, keyword);
      this.mention(keyword, Role.Parameter).holdsFrom = recorder.typedAt(tokens.start(isInDefault ? close : keyword));
      return true;
    });
  }

  /** `takeName` gets each variable that starts an item, and says whether it is a name, and so no use. */
  private items(opener: number, takeName: (keyword: number) => boolean): void {
    const { tokens } = this;
    const close = tokens.partner(opener);
    itemStarts(tokens, opener + 1, close).forEach((start, index, starts) => {
      const isNamed = tokens.kind(start) === TokenKind.AtKeyword && takeName(start);
      this.expression(isNamed ? start + 1 : start, starts[index + 1] ?? close);
    });
  }

  /** The `.(@value, @key) { … }` of `each()`. */
  private startsAnonymousMixin(token: number): boolean {
    const { tokens } = this;
    const hasSign = tokens.isDelim(token, Char.Dot) || tokens.isDelim(token, Char.Hash);
    if (!hasSign || tokens.kind(token + 1) !== TokenKind.OpenParen) return false;
    return tokens.kind(tokens.skipTrivia(tokens.after(token + 1), tokens.count)) === TokenKind.OpenCurly;
  }

  /** A ruleset in a value. Returns its closing brace. */
  private detached(open: number, opener?: number): number {
    const { tokens, owner } = this;
    const next = tokens.skipTrivia(tokens.after(open), tokens.count);
    const isLoop = tokens.kind(next) === TokenKind.CloseParen && tokens.raw(tokens.partner(next)) === "each(";
    this.owner = undefined;
    this.block(
      parseBlock(tokens, open),
      ROOT + 1,
      isLoop ? ScopeKind.Control : ScopeKind.Detached,
      opener ?? open,
      () => {
        if (opener !== undefined) this.parameters(opener);
      },
    );
    this.owner = owner;
    return this.tokens.partner(open);
  }

  private block(tree: SyntaxTree, node: number, kind: ScopeKind, start: number, readHead?: () => void): void {
    this.recorder.inScope(kind, at(this.tokens, start, tree.endToken(node)), () => {
      readHead?.();
      this.readChildren(tree, node);
    });
  }

  private interpolations(from: number, to: number): Mention[] {
    const uses: Mention[] = [];
    for (let token = from; token < to; token++) {
      for (const use of readInterpolatedVariables(this.recorder, this.tokens, token)) uses.push(use);
    }
    for (const use of uses) use.owner = this.owner;
    return uses;
  }

  private mixin({ name, first, end }: MixinName, role: Role): Mention {
    const range = { start: this.tokens.start(first) + 1, end: innerRange(this.tokens, end - 1).end };
    return this.recorder.mention("less-mixin", name, role, range);
  }

  private mention(keyword: number, role: Role): Mention {
    return this.recorder.mention("less-variable", this.tokens.raw(keyword), role, innerRange(this.tokens, keyword));
  }
}
