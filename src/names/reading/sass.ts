// The statements of SCSS: https://sass-lang.com/documentation/variables/#scope
import { at } from "../../mend/mistake.js";
import { Char } from "../../source/char.js";
import { endOfName } from "../../syntax/names.js";
import { SCSS } from "../../syntax/scss/scss.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, ROOT, type SyntaxTree } from "../../syntax/tree.js";
import { ANY, type NameKind } from "../name.js";
import { type Mention, Role, ScopeKind } from "../summary.js";
import { readPageWideNames } from "./page-wide.js";
import type { Recorder } from "./recorder.js";
import { SassExpressions } from "./sass-expressions.js";
import { SassLinks } from "./sass-links.js";
import { builtName, itemStarts } from "./text.js";

/** In the prelude of any other at-rule, only interpolations are computed. */
const TAKES_EXPRESSION = /^(?:return|error|warn|debug|media|supports)$/;

export function readSass(recorder: Recorder, tree: SyntaxTree): void {
  new SassReader(recorder, tree).readChildren(ROOT);
}

class SassReader {
  private readonly tokens: Tokens;
  private readonly expressions: SassExpressions;
  private readonly links: SassLinks;
  /** Those in the selectors around the statement that is being read. */
  private placeholders: Mention[] = [];

  constructor(
    private readonly recorder: Recorder,
    private readonly tree: SyntaxTree,
  ) {
    this.tokens = tree.tokens;
    this.expressions = new SassExpressions(recorder, tree.tokens);
    this.links = new SassLinks(recorder, tree.tokens, this.expressions);
  }

  readChildren(parent: number): void {
    const { tree, expressions } = this;
    for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
      readPageWideNames(this.recorder, tree, node);
      const first = tree.firstToken(node);
      const kind = tree.kind(node);
      if (kind === NodeKind.Declaration) this.declaration(node, first);
      else if (kind === NodeKind.AtRule) this.atRule(node, first + 1, tree.preludeEnd(node));
      else if (kind === NodeKind.Rule) this.rule(node, first, tree.preludeEnd(node));
      else if (kind === NodeKind.Comment) expressions.readInterpolations(first, first + 1);
      else expressions.read(first, tree.contentEnd(node));
    }
  }

  private declaration(node: number, first: number): void {
    const { tree, expressions } = this;
    const [colon, end] = [tree.colon(node), tree.contentEnd(node)];
    if (tree.isCustomProperty(node)) return expressions.readInterpolations(first, end);
    if (expressions.isVariable(first)) this.assignment(first, colon, end);
    else expressions.read(first, colon);
    expressions.read(colon + 1, end);
  }

  private assignment(dollar: number, colon: number, end: number): void {
    const { tokens, recorder } = this;
    const flags = new Map<string, number>();
    for (let token = colon; token < end; token = tokens.after(token)) {
      if (tokens.isDelim(token, Char.Exclamation)) flags.set(tokens.raw(token + 1), token);
    }
    const definition = this.expressions.variable(
      dollar,
      Role.Definition,
      flags.has("global") ? recorder.top : recorder.scope,
    );
    recorder.setValue(
      definition,
      tokens.slice(colon + 1, Math.min(flags.get("default") ?? end, flags.get("global") ?? end)),
    );
    definition.holdsFrom = recorder.typedAt(tokens.start(end));
    definition.isDefault = flags.has("default");
  }

  private rule(node: number, first: number, open: number): void {
    const { tokens, expressions, placeholders: outer } = this;
    const colon = SCSS.groupColon(tokens, first, open);
    expressions.readInterpolations(first, colon ?? open);
    if (colon !== undefined) expressions.read(colon, open);
    // `%a { &-b {} }` makes a name that is written nowhere.
    if (outer.length > 0 && /&[\w#-]/.test(tokens.slice(first, open))) {
      for (const { name } of outer) {
        this.recorder.mention("sass-placeholder", name + ANY, Role.Definition, at(tokens, first), this.recorder.top);
      }
    }
    const own = colon === undefined ? this.readPlaceholders(first, open, Role.Definition) : [];
    if (own.length > 0) this.placeholders = own;
    this.block(node, ScopeKind.Block);
    this.placeholders = outer;
  }

  private atRule(node: number, from: number, to: number): void {
    const { tokens, expressions, links } = this;
    const name = tokens.value(from - 1);
    switch (name) {
      case "import":
        return links.readImport(from, to);
      case "use":
      case "forward":
        return links.readModule(name, from, to);
      case "mixin":
      case "function":
        return this.callable(node, `sass-${name}`, tokens.skipTrivia(from, to), to);
      case "include":
        return this.include(node, tokens.skipTrivia(from, to), to);
      case "content":
        return this.withArguments(from, to, (opener) => expressions.readArguments(opener, undefined));
      case "each":
      case "for":
        return this.loop(node, from, to);
      case "if":
      case "else":
      case "elseif":
      case "while":
        this.condition(from, to);
        return this.block(node, ScopeKind.Control);
    }
    if (name === "extend" || name === "at-root") {
      this.readPlaceholders(from, to, name === "extend" ? Role.OptionalUse : Role.Definition);
    }
    if (TAKES_EXPRESSION.test(name)) expressions.read(from, to);
    else expressions.readInterpolations(from, to);
    this.block(node, ScopeKind.Block);
  }

  /** The `if(` of `@else if(…)` is no call. */
  private condition(from: number, to: number): void {
    const first = this.tokens.skipTrivia(from, to);
    this.expressions.read(this.tokens.raw(first) === "if(" ? first + 1 : first, to);
  }

  private callable(node: number, kind: NameKind, name: number, to: number): void {
    const { tokens, recorder } = this;
    if (name === to) return;
    const definition = this.expressions.member(kind, name, Role.Definition);
    recorder.setValue(definition, tokens.slice(name, to).slice(tokens.value(name).length));
    this.block(node, ScopeKind.Callable, name, () => {
      recorder.setOwners([definition]);
      this.withArguments(name, to, (opener) => this.parameters(opener));
    });
  }

  private include(node: number, first: number, to: number): void {
    const { tokens, expressions } = this;
    const name = tokens.isDelim(first + 1, Char.Dot) ? first + 2 : first;
    if (name >= to) return;
    const call = expressions.member("sass-mixin", name, Role.Use);
    let using = tokens.after(name);
    while (using < to && !/^using\(?$/.test(tokens.raw(using))) using = tokens.after(using);
    this.withArguments(name, using, (opener) => {
      expressions.readArguments(opener, call);
      if (call.name === "load-css") this.links.readLoadedCss(opener);
    });
    this.block(node, ScopeKind.Block, using, () => this.withArguments(using, to, (opener) => this.parameters(opener)));
  }

  /** What is looped over is computed outside the loop's own scope. */
  private loop(node: number, from: number, to: number): void {
    const { tokens, expressions } = this;
    let keyword = from;
    const isKeyword = (token: number): boolean =>
      /^(?:in|from)\(?$/.test(tokens.raw(token)) && !expressions.isVariable(token - 1);
    while (keyword < to && !isKeyword(keyword)) keyword++;
    expressions.read(keyword + 1, to);
    this.block(node, ScopeKind.Control, to, () => {
      for (let token = from; token < keyword; token++) {
        if (expressions.isVariable(token)) expressions.variable(token, Role.Parameter);
      }
    });
  }

  private parameters(opener: number): void {
    const { tokens, expressions, recorder } = this;
    const close = tokens.partner(opener);
    itemStarts(tokens, opener + 1, close).forEach((start, index, starts) => {
      if (!expressions.isVariable(start)) return;
      const end = tokens.find(TokenKind.Comma, start, starts[index + 1] ?? close);
      const parameter = expressions.variable(start, Role.Parameter);
      const colon = tokens.find(TokenKind.Colon, start, end);
      if (colon < end) recorder.setValue(parameter, tokens.slice(colon + 1, end));
      parameter.holdsFrom = recorder.typedAt(tokens.start(end));
      expressions.read(start + 2, end);
    });
  }

  /** Calls `read` with the first round bracket of a range, if it has one. */
  private withArguments(from: number, to: number, read: (opener: number) => void): void {
    const { tokens } = this;
    const opener = Math.min(tokens.find(TokenKind.Function, from, to), tokens.find(TokenKind.OpenParen, from, to));
    if (opener < to) read(opener);
  }

  private readPlaceholders(from: number, to: number, role: Role): Mention[] {
    const { tokens, recorder } = this;
    const mentions: Mention[] = [];
    for (let token = from; token < to; token++) {
      if (!tokens.isDelim(token, Char.Percent)) continue;
      const end = endOfName(tokens, token + 1);
      const name = `%${builtName(tokens, token + 1, end)}`;
      if (end > token + 1) {
        mentions.push(recorder.mention("sass-placeholder", name, role, at(tokens, token + 1, end), recorder.top));
      }
    }
    return mentions;
  }

  /** The scope starts at the token `start`, and `readHead` reads what it holds before the block. */
  private block(node: number, kind: ScopeKind, start = this.tree.preludeEnd(node), readHead?: () => void): void {
    const { tree } = this;
    if (!tree.hasBlock(node)) return;
    this.recorder.inScope(kind, at(this.tokens, start, tree.endToken(node)), () => {
      readHead?.();
      this.readChildren(node);
    });
  }
}
