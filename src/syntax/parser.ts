// https://drafts.csswg.org/css-syntax-3/#parsing, with two departures that keep what the author wrote:
// - A `;` ends a statement in a list of rules too. Browsers read on and drop the next rule with it;
//   here that is a problem on the statement, and the next rule is still parsed.
// - Hacks, plugins and templates are let through: a property name may be several tokens that touch,
//   and the braces of an interpolation open no block.
import { Char } from "../source/char.js";
import { grown } from "../source/grown.js";
import type { Source } from "../source/source.js";
import { holdsRuleList } from "./at-rules.js";
import { endOfName } from "./names.js";
import type { Problem, ProblemKind } from "./problem.js";
import { holdsDeclarationsAtTop, type Syntax } from "./syntax.js";
import { syntaxOf } from "./syntaxes.js";
import { hasTemplateTag, opensDoubleBraces } from "./templates.js";
import { isTrivia, TokenKind } from "./token-kind.js";
import { tokenize } from "./tokenizer.js";
import type { Tokens } from "./tokens.js";
import { Field, NodeKind, ROOT, SyntaxTree } from "./tree.js";

/** Minified stylesheets have about 6. */
const TOKENS_PER_NODE = 5;

/** Reads any text as a stylesheet. Mistakes come back as `problems`; only a `LimitError` is thrown. */
export function parseTree(source: Source): SyntaxTree {
  const tokens = tokenize(source, { templates: true });
  return new Parser(tokens, tokens.count).parseStylesheet();
}

/** Reads a `{}` in a value, as in `--theme: { color: red }`. The tree holds one rule, with no selector. */
export function parseBlock(tokens: Tokens, open: number): SyntaxTree {
  return new Parser(tokens, tokens.partner(open) - open).parseBlock(open);
}

class Parser {
  private fields: Int32Array;
  private count = 0;
  private readonly problems: Problem[] = [];
  private readonly syntax: Syntax;

  constructor(
    private readonly tokens: Tokens,
    tokenCount: number,
  ) {
    this.syntax = syntaxOf(tokens);
    this.fields = new Int32Array((Math.ceil(tokenCount / TOKENS_PER_NODE) + 2) * Field.Count);
  }

  parseBlock(open: number): SyntaxTree {
    this.add(NodeKind.Root, open, open, this.tokens.after(open));
    this.block(NodeKind.Rule, open, open, false);
    this.fields[ROOT * Field.Count + Field.Next] = this.count;
    return new SyntaxTree(this.tokens, this.fields, this.problems);
  }

  parseStylesheet(): SyntaxTree {
    const { tokens } = this;
    this.add(NodeKind.Root, 0, 0, tokens.count);
    this.statements(ROOT, 0, tokens.count, !holdsDeclarationsAtTop(this.syntax));
    const problems = [...tokens.problems, ...this.problems].sort((a, b) => a.token - b.token);
    return new SyntaxTree(tokens, this.fields, problems);
  }

  private statements(parent: number, from: number, to: number, isRuleList: boolean): void {
    const { tokens } = this;
    // A compiler reads every block alike, and passes over a `;` between rules.
    isRuleList &&= !this.syntax.rebuildsRules;
    while (from < to) {
      from = tokens.kind(from) === TokenKind.Whitespace ? from + 1 : this.statement(parent, from, to, isRuleList);
    }
    this.fields[parent * Field.Count + Field.Next] = this.count;
  }

  // Each method from here on reads one statement and returns the token after it.

  private statement(parent: number, first: number, to: number, isRuleList: boolean): number {
    switch (this.tokens.kind(first)) {
      case TokenKind.Comment:
        return this.single(NodeKind.Comment, first);
      case TokenKind.AtKeyword:
        return this.atRule(first, to, isRuleList);
      case TokenKind.Semicolon:
        return isRuleList ? this.straySemicolon(parent, first, to) : first + 1;
      case TokenKind.CloseCurly:
        return this.single(NodeKind.Invalid, first);
      case TokenKind.Template: {
        let last = first;
        while (this.tokens.kind(last + 1) === TokenKind.Template) last++;
        const isStatement = this.standsAlone(last, to) || this.syntax.isWholeStatement(this.tokens, last, to);
        if (isStatement) return this.add(NodeKind.Foreign, first, first, last + 1);
        break;
      }
      case TokenKind.FrontMatter:
      case TokenKind.Cdo:
      case TokenKind.Cdc:
        if (parent === ROOT) return this.single(NodeKind.Foreign, first);
        break;
    }
    return this.ruleOrDeclaration(parent, first, to, isRuleList);
  }

  /** Whether a tag is a statement of its own, like `{% include a.css %}`, and no start of a selector or a name. */
  private standsAlone(tag: number, to: number): boolean {
    const { tokens } = this;
    const next = tokens.skipTrivia(tag + 1, to);
    if (next === to) return true;
    const kind = tokens.kind(next);
    const carriesOn =
      kind === TokenKind.OpenCurly ||
      kind === TokenKind.Colon ||
      kind === TokenKind.Comma ||
      kind === TokenKind.Semicolon;
    const isControl = /^(?:\{(?!\$|!!)|@)/.test(tokens.raw(tag)) && tokens.kind(tag + 1) === TokenKind.Whitespace;
    const isSpaced = tokens.kind(tag + 1) === TokenKind.Whitespace && tokens.lineBreaks(tag + 1, tag + 2) > 0;
    return !carriesOn && (isControl || isSpaced);
  }

  private single(kind: NodeKind, token: number): number {
    return this.add(kind, token, token, token + 1, this.tokens.kind(token) === TokenKind.Semicolon);
  }

  private straySemicolon(parent: number, semicolon: number, to: number): number {
    let next = semicolon + 1;
    while (next < to && (isTrivia(this.tokens.kind(next)) || this.tokens.kind(next) === TokenKind.Semicolon)) next++;
    const end = this.tokens.trimTrivia(semicolon, next);
    const isLastInBlock = next === to && parent !== ROOT;
    for (let token = semicolon; token < end; token++) {
      const kind = this.tokens.kind(token);
      if (kind === TokenKind.Comment) this.single(NodeKind.Comment, token);
      else if (kind === TokenKind.Semicolon && !isLastInBlock) this.single(NodeKind.Invalid, token);
    }
    if (next < to) this.report("stray-semicolon", semicolon);
    return end;
  }

  private atRule(first: number, to: number, isRuleList: boolean): number {
    const { tokens } = this;
    const stop = this.findStop(first + 1, to);
    if (tokens.kind(stop) === TokenKind.OpenCurly) {
      return this.block(NodeKind.AtRule, first, stop, holdsRuleList(tokens.lowerName(first), isRuleList));
    }
    const end = this.endOf(first, stop, to);
    if (this.syntax.isVariable(tokens, first)) {
      return this.add(NodeKind.Declaration, first, tokens.skipTrivia(first + 1, stop), end, stop < to);
    }
    return this.add(NodeKind.AtRule, first, stop < to ? stop : end, end, stop < to);
  }

  /**
   * The specification tries a declaration and starts again as a rule where that fails. Only a
   * custom property may hold a `{`, so whichever of `{` and `;` comes first decides, in one pass.
   */
  private ruleOrDeclaration(parent: number, first: number, to: number, isRuleList: boolean): number {
    const { tokens } = this;
    let stop = this.findStop(first, to);
    if (tokens.kind(stop) === TokenKind.OpenCurly) {
      const isCustomProperty =
        !isRuleList &&
        tokens.isDashedIdent(first) &&
        tokens.kind(tokens.skipTrivia(endOfName(tokens, first), to)) === TokenKind.Colon;
      if (!isCustomProperty) return this.block(NodeKind.Rule, first, stop, false);
      stop = tokens.find(TokenKind.Semicolon, stop, to);
    }
    // Comments after the last declaration are statements of their own, unless it is a custom property.
    const end = stop === to && tokens.isDashedIdent(first) ? tokens.trimSpace(first, to) : this.endOf(first, stop, to);
    if (this.syntax.isCall(tokens, first, stop)) return this.add(NodeKind.Call, first, first, end, stop < to);
    const colon = this.findColon(first, stop);
    if (colon === stop) {
      if (!hasTemplateTag(tokens, first, end)) this.report("invalid-statement", first);
      return this.add(NodeKind.Invalid, first, first, end, stop < to);
    }
    if (parent === ROOT || colon > first + 1 || tokens.kind(first) !== TokenKind.Ident) {
      this.checkName(parent, first, colon);
    }
    return this.add(NodeKind.Declaration, first, colon, end, stop < to);
  }

  private block(kind: NodeKind, first: number, open: number, isRuleList: boolean): number {
    const node = this.count;
    const close = this.tokens.partner(open);
    const end = this.add(kind, first, open, this.tokens.after(open));
    this.statements(node, open + 1, close, isRuleList);
    return end;
  }

  /** The `;` or `{` that ends a prelude or a value, or else `to`. */
  private findStop(from: number, to: number): number {
    const { tokens } = this;
    for (; from < to; from = tokens.after(from)) {
      const kind = tokens.kind(from);
      if (kind === TokenKind.Semicolon || (kind === TokenKind.OpenCurly && !this.isInterpolation(from))) return from;
    }
    return to;
  }

  /** A plugin's `#{$size}`, or a template's `{{ size }}`. */
  private isInterpolation(open: number): boolean {
    const { tokens } = this;
    if (tokens.kind(open + 1) === TokenKind.OpenCurly) return opensDoubleBraces(tokens, open);
    return open > 0 && tokens.isDelim(open - 1, Char.Hash);
  }

  /** The colon after a property name, or else `to`. */
  private findColon(first: number, to: number): number {
    const { tokens } = this;
    let token = first;
    while (token < to && tokens.kind(token) !== TokenKind.Colon && !isTrivia(tokens.kind(token))) {
      token = tokens.after(token);
    }
    token = tokens.skipTrivia(token, to);
    return token > first && token < to && tokens.kind(token) === TokenKind.Colon ? token : to;
  }

  /** The end of a statement whose last token is `stop`, or which runs up to `to` without one. */
  private endOf(first: number, stop: number, to: number): number {
    return stop < to ? stop + 1 : this.tokens.trimTrivia(first, to);
  }

  private checkName(parent: number, first: number, colon: number): void {
    const { tokens } = this;
    const nameEnd = tokens.trimTrivia(first, colon);
    const end = this.syntax.propertyEnd(tokens, first, nameEnd);
    const isOutsideRule = parent === ROOT && !holdsDeclarationsAtTop(this.syntax);
    const isPluginSyntax =
      tokens.includes(TokenKind.Interpolation, first, end) ||
      tokens.slice(first, end).includes("$") ||
      hasTemplateTag(tokens, first, end) ||
      (!isOutsideRule && tokens.isDashedIdent(first));
    if (isPluginSyntax) return;
    const name = tokens.isDelim(first, Char.Asterisk) ? first + 1 : first;
    const isName =
      (name + 1 === end && tokens.kind(name) === TokenKind.Ident) ||
      (this.syntax.namesMayStartWithDigit && /^[\w-]+$/.test(tokens.slice(name, end)));
    if (!isName) this.report("invalid-property-name", first);
    else if (isOutsideRule) this.report("declaration-outside-rule", first);
  }

  private add(kind: NodeKind, first: number, split: number, end: number, hasSemicolon = false): number {
    const at = this.count++ * Field.Count;
    if (at === this.fields.length) this.fields = grown(this.fields, new Int32Array(at * 2));
    const { fields } = this;
    fields[at + Field.Kind] = kind;
    fields[at + Field.First] = first;
    fields[at + Field.Split] = split;
    fields[at + Field.End] = end;
    fields[at + Field.ContentEnd] = hasSemicolon ? end - 1 : end;
    fields[at + Field.Next] = this.count;
    return end;
  }

  private report(kind: ProblemKind, token: number): void {
    this.problems.push({ kind, token });
  }
}
