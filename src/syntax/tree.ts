import { Char } from "../source/char.js";
import type { Problem } from "./problem.js";
import { TokenKind } from "./token-kind.js";
import type { Tokens } from "./tokens.js";

export const enum NodeKind {
  Root,
  Rule,
  AtRule,
  Declaration,
  /** A comment between statements. Those inside a statement are among its tokens. */
  Comment,
  /** Front matter, a template's tag, `<!--` or `-->`: no mistake, and no CSS either. */
  Foreign,
  /** A call of a Less mixin, such as `.rounded(2px);`. */
  Call,
  /** A statement that could not be read, or a `;` or `}` that makes browsers drop the next rule. */
  Invalid,
}

/**
 * Nodes lie in one array in document order, each followed by its descendants. All fields but
 * `Kind` and `Next` are tokens:
 *
 *     a > b { … }      @media print { … }      @import "a" ;      color : red ;
 *     ^     ^    ^     ^            ^    ^     ^           ^^     ^     ^     ^^
 *     First Split End  First        Split End  First   Split End  First Split  End
 */
export const enum Field {
  Kind,
  First,
  Split,
  End,
  /** `End`, or the `;` before it. */
  ContentEnd,
  /** The node after this one's descendants. */
  Next,
  Count,
}

export const ROOT = 0;

/** The statements of a stylesheet. A node is an index; every node covers a range of tokens. */
export class SyntaxTree {
  constructor(
    readonly tokens: Tokens,
    private readonly fields: Int32Array,
    /** The tokenizer's problems and the parser's, in order. */
    readonly problems: readonly Problem[],
  ) {}

  /** The number of nodes: counting from 1 up to it visits every statement in document order. */
  get count(): number {
    return this.next(ROOT);
  }

  kind(node: number): NodeKind {
    return this.fields[node * Field.Count + Field.Kind];
  }

  firstToken(node: number): number {
    return this.fields[node * Field.Count + Field.First];
  }

  /** The token after the node, and after its `;` or `}`. */
  endToken(node: number): number {
    return this.fields[node * Field.Count + Field.End];
  }

  /** Children: `for (let child = node + 1; child < tree.next(node); child = tree.next(child))`. */
  next(node: number): number {
    return this.fields[node * Field.Count + Field.Next];
  }

  /** Where the prelude of a rule or at-rule ends: at its `{`, its `;` or its end. */
  preludeEnd(node: number): number {
    return this.fields[node * Field.Count + Field.Split];
  }

  /** Whether a rule or at-rule has a block, which `preludeEnd` then opens. */
  hasBlock(node: number): boolean {
    return this.tokens.kind(this.preludeEnd(node)) === TokenKind.OpenCurly;
  }

  /** Where a statement ends without its block or its `;`. */
  headEnd(node: number): number {
    return this.hasBlock(node) ? this.preludeEnd(node) : this.contentEnd(node);
  }

  colon(declaration: number): number {
    return this.fields[declaration * Field.Count + Field.Split];
  }

  /** Where a property's name ends. Hacks and plugin syntax (`*zoom`, `$(side)-width`) span several tokens. */
  nameEnd(declaration: number): number {
    return this.tokens.trimTrivia(this.firstToken(declaration), this.colon(declaration));
  }

  isCustomProperty(declaration: number): boolean {
    return this.tokens.isDashedIdent(this.firstToken(declaration));
  }

  hasSemicolon(node: number): boolean {
    return this.contentEnd(node) < this.endToken(node);
  }

  /** Where a statement's own text ends: before its `;`, if it has one. */
  contentEnd(node: number): number {
    return this.fields[node * Field.Count + Field.ContentEnd];
  }

  /** Where a declaration's value ends: at the `!` of `!important`, or else at `contentEnd`. */
  valueEnd(declaration: number): number {
    const { tokens } = this;
    const from = this.colon(declaration) + 1;
    const end = this.contentEnd(declaration);
    const last = tokens.trimTrivia(from, end) - 1;
    if (tokens.kind(last) !== TokenKind.Ident) return end;
    const bang = tokens.trimTrivia(from, last) - 1;
    return tokens.isDelim(bang, Char.Exclamation) && tokens.nameIs(last, "important") ? bang : end;
  }

  isImportant(declaration: number): boolean {
    return this.valueEnd(declaration) !== this.contentEnd(declaration);
  }
}
