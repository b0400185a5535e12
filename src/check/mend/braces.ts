// Braces. Counting them shows that one is missing or extra; indentation shows which.
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { at, quote } from "../finding.js";
import type { Mend } from "./draft.js";
import {
  colonAfterName,
  indentAt,
  laterLineStarts,
  looksLikeDeclaration,
  offsetBefore,
  startsLine,
} from "./layout-clues.js";

/** A block that is open, by the tokens of its head. */
interface Block {
  first: number;
  /** The `{`, or the token before which one was put. */
  open: number;
  indent: number;
  /** Whether its statements stand further in than its head. Undefined until one is seen. */
  isIndented?: boolean;
  /** The first selector that is nested in a style rule here without an `&`. */
  nested?: { parent: Block; first: number };
}

interface BraceMend extends Mend {
  /** Rests on indentation alone, which may just be untidy. */
  isFromIndent?: boolean;
  depth?: number;
}

export function mendBraces(tree: SyntaxTree): Mend[] {
  if (tree.problems.length === 0) return [];
  const mends = withoutUntidiness(new BraceMender(tree.tokens).run());
  const isBalanced = tree.tokens.problems.length === 0;
  // Balanced braces are second-guessed only where a statement plainly lacks its `{`.
  return isBalanced &&
    !mends.some(({ finding, isFromIndent }) => finding?.rule === "missing-open-brace" && !isFromIndent)
    ? []
    : mends;
}

/** Two guesses from indentation that undo each other, and leave valid CSS if both are dropped, are dropped. */
function withoutUntidiness(mends: BraceMend[]): BraceMend[] {
  const kept: BraceMend[] = [];
  for (const mend of mends) {
    const previous = kept.at(-1);
    const undoes =
      previous?.isFromIndent &&
      (previous.text === "}") !== (mend.text === "}") &&
      (mend.isFromIndent ?? !mend.text.endsWith("{"));
    if (undoes && (previous.text === "}" || previous.depth !== 0)) kept.pop();
    else kept.push(mend);
  }
  return kept;
}

class BraceMender {
  private readonly mends: BraceMend[] = [];
  private readonly blocks: Block[] = [];
  /** The first top-level statement since the last brace that is no at-rule and has no block. */
  private loose: { first: number; stop: number } | undefined;

  constructor(private readonly tokens: Tokens) {}

  run(): BraceMend[] {
    const { tokens, blocks } = this;
    let token = tokens.kind(0) === TokenKind.FrontMatter ? 1 : 0;
    while ((token = tokens.skipTrivia(token, tokens.count)) < tokens.count) {
      token = tokens.kind(token) === TokenKind.CloseCurly ? this.closer(token) : this.statement(token);
    }
    for (const block of blocks.reverse()) {
      const { parent, first } = block.nested ?? { parent: block, first: tokens.count };
      this.missingCloser(parent, first, false);
    }
    return this.mends;
  }

  private statement(first: number): number {
    const { tokens, blocks } = this;
    const stop = this.findStop(first);
    const opensBlock = tokens.kind(stop) === TokenKind.OpenCurly;
    if (opensBlock && stop === first && tokens.kind(tokens.trimTrivia(0, first) - 1) === TokenKind.OpenCurly) {
      this.doubledOpener(first);
      return first + 1;
    }
    if (stop > first) this.closeOutdented(first, opensBlock || tokens.kind(first) === TokenKind.AtKeyword);
    const body = this.findUnbracedBody(first, stop);
    if (body !== undefined) {
      this.missingOpener(first, body, false);
      blocks.push({ first, open: body, indent: indentAt(tokens, first) });
      return body;
    }
    if (opensBlock) this.open(first, stop);
    else if (blocks.length === 0 && stop > first && tokens.kind(first) !== TokenKind.AtKeyword)
      this.loose ??= { first, stop };
    return tokens.kind(stop) === TokenKind.CloseCurly ? stop : stop + 1;
  }

  private findStop(token: number): number {
    const { tokens } = this;
    for (; token < tokens.count; token = tokens.after(token)) {
      const kind = tokens.kind(token);
      if (kind === TokenKind.Semicolon || kind === TokenKind.OpenCurly || kind === TokenKind.CloseCurly) break;
    }
    return token;
  }

  private open(first: number, open: number): void {
    const { tokens, blocks } = this;
    const parent = blocks.at(-1);
    const isStyleRule = (token: number): boolean => tokens.kind(token) !== TokenKind.AtKeyword;
    if (parent && isStyleRule(parent.first) && !startsLine(tokens, first) && !tokens.slice(first, open).includes("&")) {
      for (const block of blocks) block.nested ??= { parent, first };
    }
    blocks.push({ first, open, indent: indentAt(tokens, first) });
    this.loose = undefined;
  }

  /** A rule that starts no further in than the head of its block was meant to come after that block. */
  private closeOutdented(first: number, isRule: boolean): void {
    const { tokens, blocks } = this;
    for (let block = blocks.at(-1); block; block = blocks.at(-1)) {
      const isInside = !startsLine(tokens, first) || indentAt(tokens, first) > block.indent;
      block.isIndented ??= isInside || (isRule && tokens.kind(block.first) !== TokenKind.AtKeyword);
      const continuesParent = blocks.length > 1 && indentAt(tokens, first) > blocks[blocks.length - 2].indent;
      if (isInside || !block.isIndented || !(isRule || continuesParent)) return;
      const fused = block.nested && colonAfterName(tokens, block.nested.first) !== undefined ? block.nested : undefined;
      this.missingCloser(fused?.parent ?? block, fused?.first ?? first, true);
      blocks.pop();
    }
  }

  /** A head, and then on a line further in a declaration or at-rule: where that body starts. */
  private findUnbracedBody(first: number, stop: number): number | undefined {
    const { tokens } = this;
    if (looksLikeDeclaration(tokens, first)) return undefined;
    const isAtRule = tokens.kind(first) === TokenKind.AtKeyword;
    const mayBeTight = tokens.kind(stop) !== TokenKind.OpenCurly && tokens.kind(first) !== TokenKind.Ident;
    return laterLineStarts(tokens, first, stop).find((token) => {
      const isDeclaration = mayBeTight
        ? colonAfterName(tokens, token) !== undefined
        : looksLikeDeclaration(tokens, token);
      return (
        (isDeclaration || (!isAtRule && tokens.kind(token) === TokenKind.AtKeyword)) &&
        indentAt(tokens, token) > indentAt(tokens, first)
      );
    });
  }

  private closer(closer: number): number {
    const { tokens, blocks } = this;
    const indent = indentAt(tokens, closer);
    const closesOuter = (): boolean =>
      blocks.length > 1 && indent < blocks[blocks.length - 1].indent && blocks.some((block) => block.indent === indent);
    while (startsLine(tokens, closer) && closesOuter()) this.missingCloser(blocks.splice(-1)[0], closer, true);
    const block = blocks.at(-1);
    if (block === undefined) this.unopened(closer);
    else if (this.goesOnAfter(block, closer)) this.early(block, closer);
    else blocks.pop();
    return closer + 1;
  }

  /** Whether the next line is indented as part of `block`, or is the `}` that lines up with it. */
  private goesOnAfter(block: Block, closer: number): boolean {
    const { tokens } = this;
    const next = tokens.skipTrivia(closer + 1, tokens.count);
    if (next === tokens.count || !startsLine(tokens, next)) return false;
    if (indentAt(tokens, closer) <= block.indent)
      return indentAt(tokens, next) > block.indent && looksLikeDeclaration(tokens, next);
    return (
      indentAt(tokens, next) > block.indent ||
      (tokens.kind(next) === TokenKind.CloseCurly && indentAt(tokens, next) === block.indent)
    );
  }

  /** Either the head of `block` was really two, with a `{` missing between them, or this `}` is extra. */
  private early(block: Block, closer: number): void {
    const { tokens } = this;
    const inner = laterLineStarts(tokens, block.first, block.open).find(
      (token) => indentAt(tokens, token) === indentAt(tokens, closer),
    );
    if (inner === undefined) return this.extraCloser(closer, true);
    this.missingOpener(block.first, inner, true);
    block.open = inner;
  }

  /** A `}` at the top level is extra, unless the statements before it look like the rest of a rule. */
  private unopened(closer: number): void {
    const { tokens, loose } = this;
    this.loose = undefined;
    if (loose === undefined) return this.extraCloser(closer, false);
    if (looksLikeDeclaration(tokens, loose.first)) return this.missingHead(loose.first);
    let body = loose.stop;
    for (let token = loose.first + 1; token < loose.stop; token++)
      if (colonAfterName(tokens, token) !== undefined) body = token;
    this.missingOpener(loose.first, body, false, true);
  }

  private missingOpener(first: number, body: number, isFromIndent: boolean, isGuess = false): void {
    const start = offsetBefore(this.tokens, body);
    const message = `Missing "{" after ${quote(this.tokens.slice(first, this.tokens.trimTrivia(first, body)))}`;
    const hint = "Browsers read the declarations as part of the selector, and drop the rule.";
    const finding = { rule: "missing-open-brace" as const, start, end: start, message, hint };
    this.mends.push({ start, end: start, text: "{", finding, isFromIndent, isGuess, depth: this.blocks.length });
  }

  private missingHead(declaration: number): void {
    const span = at(this.tokens, declaration);
    const message = `Missing a selector and "{" before ${quote(this.tokens.raw(declaration))}`;
    const finding = {
      rule: "missing-open-brace" as const,
      ...span,
      message,
      hint: "Browsers drop these declarations, and the rule after them.",
    };
    this.mends.push({ start: span.start, end: span.start, text: "&{", finding });
  }

  private doubledOpener(opener: number): void {
    const span = at(this.tokens, opener);
    const finding = {
      rule: "stray-bracket" as const,
      ...span,
      message: 'Unexpected "{"',
      hint: "Browsers drop the declarations after it. Remove it.",
    };
    this.mends.push({ ...span, text: " ", finding });
  }

  private missingCloser(block: Block, before: number, isFromIndent: boolean): void {
    const { tokens } = this;
    const start = offsetBefore(tokens, before);
    const message = `Missing "}" to close ${quote(tokens.slice(block.first, block.open) || "{")}`;
    const stop = this.findStop(before);
    const hint =
      before === tokens.count
        ? "Browsers close it at the end of the file, but not once another file is joined on. Add it."
        : `Browsers read what follows as nested in it. Add it ${stop > before ? `before ${quote(tokens.slice(before, stop))}` : "after its last statement"}.`;
    const span = tokens.kind(block.open) === TokenKind.OpenCurly ? at(tokens, block.open) : at(tokens, block.first);
    // In minified CSS the last value and the next selector have run together.
    const isGuess = before < tokens.count && !startsLine(tokens, before);
    this.mends.push({
      start,
      end: start,
      text: "}",
      finding: { rule: "missing-close-brace", ...span, message, hint },
      isFromIndent: isFromIndent || undefined,
      isGuess,
    });
  }

  private extraCloser(closer: number, isFromIndent: boolean): void {
    const span = at(this.tokens, closer);
    const hint = isFromIndent
      ? "It ends the block around it too early. Remove it."
      : "Browsers drop the rule after it. Remove it.";
    const finding = { rule: "stray-bracket" as const, ...span, message: 'Unexpected "}"', hint };
    this.mends.push({
      ...span,
      text: " ",
      finding,
      isFromIndent: isFromIndent || undefined,
      depth: this.blocks.length,
    });
  }
}
