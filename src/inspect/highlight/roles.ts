import { Char } from "../../source/char.js";
import { takesSelectors } from "../../syntax/at-rules.js";
import { findOf, takesAnPlusB } from "../../syntax/selectors/an-plus-b.js";
import type { Syntax } from "../../syntax/syntax.js";
import { syntaxOf } from "../../syntax/syntaxes.js";
import { isNumeric, TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { NodeKind, type SyntaxTree } from "../../syntax/tree.js";
import { colorOf, mayHoldColor } from "../../syntax/values/color.js";
import { isHexColor } from "../../syntax/values/hex-color.js";

/** What a token is for. `#fff` may be an id or a colour, and `hover` a pseudo-class or a keyword. */
export const enum Role {
  None,
  Element,
  Class,
  Id,
  Pseudo,
  Attribute,
  Property,
  CustomProperty,
  Number,
  Unit,
  Color,
  String,
  Url,
  Function,
  AtRule,
  Important,
  Comment,
  Error,
}

/** The role of each token. A dimension is a `Number`; its unit is told apart when it is painted. */
export function rolesOf(tree: SyntaxTree): Uint8Array {
  const { tokens } = tree;
  const classifier = new Classifier(tree);
  for (let node = 1; node < tree.count; node++) classifier.statement(node);
  for (const { token } of tree.problems) classifier.roles[token] = Role.Error;
  return classifier.roles.subarray(0, tokens.count);
}

class Classifier {
  readonly roles: Uint8Array;
  private readonly tokens: Tokens;
  private readonly syntax: Syntax;

  constructor(private readonly tree: SyntaxTree) {
    this.tokens = tree.tokens;
    this.syntax = syntaxOf(tree.tokens);
    this.roles = new Uint8Array(tree.tokens.count + 1);
  }

  statement(node: number): void {
    const { tree, tokens, syntax } = this;
    const first = tree.firstToken(node);
    const isVariable = syntax.isVariable(tokens, first);
    switch (tree.kind(node)) {
      case NodeKind.Declaration:
        this.fill(
          first,
          tree.colon(node),
          tree.isCustomProperty(node) || isVariable ? Role.CustomProperty : Role.Property,
        );
        this.value(tree.colon(node) + 1, tree.valueEnd(node), first);
        return this.fill(tree.valueEnd(node), tree.contentEnd(node), Role.Important);
      case NodeKind.Rule: {
        const colon = syntax.groupColon(tokens, first, tree.preludeEnd(node));
        if (colon === undefined) return this.selector(first, tree.preludeEnd(node));
        this.fill(first, colon, Role.Property);
        return this.value(colon + 1, tree.preludeEnd(node), first);
      }
      case NodeKind.Call:
        return this.selector(first, tree.contentEnd(node));
      case NodeKind.AtRule:
        this.roles[first] = isVariable ? Role.CustomProperty : Role.AtRule;
        if (takesSelectors(tokens.lowerName(first))) return this.selector(first + 1, tree.preludeEnd(node));
        return this.value(first + 1, tree.preludeEnd(node), first);
      default:
        return this.fill(first, tree.endToken(node), tree.kind(node) === NodeKind.Invalid ? Role.Error : Role.Comment);
    }
  }

  private fill(from: number, to: number, role: Role): void {
    for (let token = from; token < to; token++) {
      const kind = this.tokens.kind(token);
      if (kind !== TokenKind.Whitespace) this.roles[token] = kind === TokenKind.Comment ? Role.Comment : role;
    }
  }

  private selector(from: number, to: number): void {
    const { tokens, roles } = this;
    for (let token = from; token < to; token++) {
      const kind = tokens.kind(token);
      if (syntaxOf(tokens).opensArguments(tokens, token)) {
        if (kind === TokenKind.Function) this.paintCall(token, Role.Class);
        this.value(token + 1, tokens.partner(token), token);
        token = tokens.partner(token);
      } else if (kind === TokenKind.OpenSquare) {
        const close = Math.min(tokens.partner(token), to);
        while (++token < close) {
          roles[token] =
            tokens.kind(token) === TokenKind.Ident ? this.inAttribute(token) : literalRole(tokens.kind(token));
        }
      } else if (
        kind === TokenKind.Function &&
        tokens.nameStartsWith(token, "nth-") &&
        takesAnPlusB(tokens.lowerName(token))
      ) {
        const of = findOf(tokens, token + 1, tokens.partner(token));
        this.paintCall(token, Role.Pseudo);
        this.fill(token + 1, of, Role.Number);
        token = of;
      } else if (kind === TokenKind.Function) {
        this.paintCall(token, Role.Pseudo);
      } else if (kind !== TokenKind.CloseParen) {
        roles[token] = this.inSelector(token, kind);
      }
    }
  }

  private inSelector(token: number, kind: TokenKind): Role {
    const { tokens } = this;
    if (kind === TokenKind.Colon) return Role.Pseudo;
    if (kind === TokenKind.Hash) return Role.Id;
    if (kind === TokenKind.Ident) {
      if (token > 0 && tokens.isDelim(token - 1, Char.Dot)) return Role.Class;
      return token > 0 && tokens.kind(token - 1) === TokenKind.Colon ? Role.Pseudo : Role.Element;
    }
    if (kind !== TokenKind.Delim) return literalRole(kind);
    const code = tokens.firstCode(token);
    return code === Char.Dot
      ? Role.Class
      : code === Char.Asterisk || code === Char.Ampersand
        ? Role.Element
        : Role.None;
  }

  private inAttribute(ident: number): Role {
    return this.tokens.isDelim(this.tokens.trimTrivia(0, ident) - 1, Char.Equals) ? Role.String : Role.Attribute;
  }

  /** `statement` is the property or at-keyword that the value belongs to. */
  private value(from: number, to: number, statement: number): void {
    const { tokens, roles } = this;
    for (let token = from; token < to; token++) {
      const kind = tokens.kind(token);
      if (kind === TokenKind.Whitespace || kind === TokenKind.Comma) continue;
      if (this.syntax.isPartOfVariable(tokens, token)) {
        roles[token] = Role.CustomProperty;
      } else if (kind === TokenKind.Ident) {
        roles[token] = this.wordRole(token, to, statement);
      } else if (kind === TokenKind.Hash) {
        roles[token] = isHexColor(tokens, token) ? Role.Color : Role.None;
      } else if (kind === TokenKind.Function) {
        this.paintCall(token, tokens.nameIs(token, "url") ? Role.Url : Role.Function);
        if (!tokens.nameIs(token, "selector")) continue;
        this.selector(token + 1, tokens.partner(token));
        token = tokens.partner(token);
      } else if (
        kind === TokenKind.String &&
        roles[tokens.trimTrivia(from, token) - 1] === Role.Url &&
        tokens.kind(tokens.trimTrivia(from, token) - 1) === TokenKind.Function
      ) {
        roles[token] = Role.Url;
      } else if (kind !== TokenKind.CloseParen) {
        roles[token] = literalRole(kind);
      }
    }
  }

  private wordRole(token: number, to: number, statement: number): Role {
    const { tokens } = this;
    if (tokens.isDashedIdent(token)) return Role.CustomProperty;
    if (tokens.kind(statement) === TokenKind.AtKeyword) {
      // In a prelude only the two sides of `(name: value)` have roles.
      const before = tokens.kind(tokens.trimTrivia(statement, token) - 1);
      if (before === TokenKind.OpenParen && tokens.kind(tokens.skipTrivia(token + 1, to)) === TokenKind.Colon) {
        return Role.Property;
      }
      if (before !== TokenKind.Colon) return Role.None;
    }
    return colorOf(tokens, token) && mayHoldColor(tokens.lowerName(statement)) ? Role.Color : Role.None;
  }

  private paintCall(opener: number, role: Role): void {
    this.roles[opener] = this.roles[this.tokens.partner(opener)] = role;
  }
}

function literalRole(kind: TokenKind): Role {
  if (kind === TokenKind.Interpolation) return Role.CustomProperty;
  if (isNumeric(kind)) return Role.Number;
  if (kind === TokenKind.String) return Role.String;
  return kind === TokenKind.Url ? Role.Url : kind === TokenKind.Comment ? Role.Comment : Role.None;
}
