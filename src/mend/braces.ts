// Braces. Counting them shows that one is missing or extra; indentation shows which.
import { Char } from "../source/char.js";
import { holdsDeclarationsAtTop } from "../syntax/syntax.js";
import { syntaxOf } from "../syntax/syntaxes.js";
import { opensDoubleBraces } from "../syntax/templates.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { SyntaxTree } from "../syntax/tree.js";
import { extraBrace, missingCloser, missingHead, missingOpener } from "./brace-mends.js";
import type { Mend } from "./draft.js";
import {
  colonAfterName,
  findOneLineBody,
  findStop,
  indentAt,
  laterLineStarts,
  looksLikeDeclaration,
  startsDeclaration,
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
  /** In minified CSS, the first selector here that is nested in a style rule and seems not to belong there. */
  nested?: { parent: Block; first: number };
}

/** What shows a mistake: the count of braces, a statement that cannot be read otherwise, or just indentation. */
type Evidence = "count" | "syntax" | "indentation";

interface Repair {
  mend: Mend;
  evidence: Evidence;
  /** The number of blocks open around it. */
  depth: number;
}

const NEEDS_PARENT: number[] = [Char.Ampersand, Char.Greater, Char.Plus, Char.Tilde];

/** How far back a repair looks for the guess that it undoes. */
const NEAREST_REPAIRS = 50;

export function mendBraces(tree: SyntaxTree): Mend[] {
  if (tree.problems.length === 0) return [];
  const repairs = withoutUntidiness(new BraceMender(tree.tokens).run());
  // Balanced braces are second-guessed only where a statement plainly lacks its `{`.
  const isNeeded = tree.tokens.problems.length > 0 || repairs.some(({ evidence }) => evidence === "syntax");
  return isNeeded ? repairs.map(({ mend }) => mend) : [];
}

/** A guess from indentation that the next repair undoes was only untidiness, if dropping both leaves valid CSS. */
function withoutUntidiness(repairs: Repair[]): Repair[] {
  const closes = ({ mend }: Repair): boolean => mend.text === "}";
  const kept: Repair[] = [];
  for (const repair of repairs) {
    const index = kept.findLastIndex(({ evidence }, at) => evidence !== "syntax" || at < kept.length - NEAREST_REPAIRS);
    const guess = index < 0 ? undefined : kept[index];
    const isUndone =
      guess?.evidence === "indentation" && repair.evidence !== "syntax" && closes(guess) !== closes(repair);
    if (isUndone && (closes(guess) || guess.depth > 0)) kept.splice(index, 1);
    else kept.push(repair);
  }
  return kept;
}

class BraceMender {
  private readonly repairs: Repair[] = [];
  private readonly blocks: Block[] = [];
  /** The first top-level statement since the last brace that is no at-rule and has no block. */
  private loose: { first: number; stop: number } | undefined;

  private readonly usesNesting: boolean;
  /** The whole text stands in a rule, as that of a styled component does. */
  private readonly isInRule: boolean;

  constructor(private readonly tokens: Tokens) {
    this.usesNesting = /[{;}]\s{0,40}&/.test(tokens.source.text);
    this.isInRule = holdsDeclarationsAtTop(syntaxOf(tokens));
  }

  run(): Repair[] {
    const { tokens, blocks } = this;
    let token = tokens.kind(0) === TokenKind.FrontMatter ? 1 : 0;
    while ((token = tokens.skipTrivia(token, tokens.count)) < tokens.count) {
      if (tokens.kind(token) === TokenKind.Template || opensDoubleBraces(tokens, token)) token = tokens.after(token);
      else token = tokens.kind(token) === TokenKind.CloseCurly ? this.closer(token) : this.statement(token);
    }
    for (const block of blocks.reverse()) {
      const { parent, first } = block.nested ?? { parent: block, first: tokens.count };
      this.add(missingCloser(tokens, parent, first), "count");
    }
    return this.repairs;
  }

  private statement(first: number): number {
    const { tokens, blocks } = this;
    const stop = findStop(tokens, first);
    const opensBlock = tokens.kind(stop) === TokenKind.OpenCurly;
    if (opensBlock && stop === first && tokens.kind(tokens.trimTrivia(0, first) - 1) === TokenKind.OpenCurly) {
      this.add(extraBrace(tokens, first, "Browsers drop the declarations after it."), "count");
      return first + 1;
    }
    if (stop > first) this.closeOutdented(first, opensBlock || tokens.kind(first) === TokenKind.AtKeyword);
    const outdented = this.findOutdentedRule(first, stop);
    if (outdented !== undefined) return outdented;
    const body = this.findUnbracedBody(first, stop) ?? findOneLineBody(tokens, first, stop);
    if (body !== undefined) {
      this.add(missingOpener(tokens, first, body), "syntax");
      blocks.push({ first, open: body, indent: indentAt(tokens, first) });
      return body;
    }
    if (opensBlock) this.open(first, stop);
    else if (blocks.length === 0 && stop > first && !this.mayStandAlone(first, stop)) {
      this.loose ??= { first, stop };
    }
    return tokens.kind(stop) === TokenKind.CloseCurly ? stop : stop + 1;
  }

  private mayStandAlone(first: number, stop: number): boolean {
    const { tokens } = this;
    const syntax = syntaxOf(tokens);
    return (
      tokens.kind(first) === TokenKind.AtKeyword ||
      (this.isInRule && startsDeclaration(tokens, first)) ||
      syntax.isVariable(tokens, first) ||
      syntax.isCall(tokens, first, stop)
    );
  }

  private open(first: number, open: number): void {
    const { tokens, blocks } = this;
    const parent = blocks.at(-1);
    const isInStyleRule = parent !== undefined && tokens.kind(parent.first) !== TokenKind.AtKeyword;
    if (isInStyleRule && !startsLine(tokens, first) && (!this.usesNesting || startsDeclaration(tokens, first))) {
      for (const block of blocks) block.nested ??= { parent, first };
    }
    blocks.push({ first, open, indent: indentAt(tokens, first) });
    this.loose = undefined;
  }

  /** A rule that starts no further in than the head of its block was meant to come after that block. */
  private closeOutdented(first: number, isRule: boolean): void {
    const { tokens, blocks } = this;
    for (let block = blocks.at(-1); block; block = blocks.at(-1)) {
      if (NEEDS_PARENT.includes(tokens.firstCode(first)) && block === this.outermostRule()) return;
      const isInside = !startsLine(tokens, first) || indentAt(tokens, first) > block.indent;
      block.isIndented ??= isInside || (isRule && tokens.kind(block.first) !== TokenKind.AtKeyword);
      const continuesParent =
        blocks.length > 1 ? indentAt(tokens, first) > blocks[blocks.length - 2].indent : this.isInRule;
      if (isInside || !block.isIndented || !(isRule || continuesParent)) return;
      // In minified CSS a `}` that is missing leaves a declaration fused with the next selector.
      const fused = block.nested && startsDeclaration(tokens, block.nested.first) ? block.nested : undefined;
      this.add(missingCloser(tokens, fused?.parent ?? block, fused?.first ?? first), "indentation");
      blocks.pop();
    }
  }

  /** A rule that starts with `&` or a combinator belongs inside this one, however it is indented. */
  private outermostRule(): Block | undefined {
    if (this.isInRule) return undefined;
    return this.blocks.find(({ first }) => this.tokens.kind(first) !== TokenKind.AtKeyword);
  }

  /** A block's last declaration needs no `;`, so without the `}` it runs into the next rule: where that starts. */
  private findOutdentedRule(first: number, stop: number): number | undefined {
    const { tokens } = this;
    const block = this.blocks.at(-1);
    if (!block?.isIndented || !startsDeclaration(tokens, first)) return undefined;
    return laterLineStarts(tokens, first, stop).find((token) => indentAt(tokens, token) <= block.indent);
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
      const isCall =
        stop < tokens.count &&
        tokens.kind(stop) === TokenKind.Semicolon &&
        syntaxOf(tokens).isCall(tokens, token, stop);
      return (
        (isDeclaration || isCall || (!isAtRule && tokens.kind(token) === TokenKind.AtKeyword)) &&
        indentAt(tokens, token) > indentAt(tokens, first)
      );
    });
  }

  private closer(closer: number): number {
    const { tokens, blocks } = this;
    const indent = indentAt(tokens, closer);
    const closesOuter = (): boolean =>
      blocks.length > 1 && indent < blocks[blocks.length - 1].indent && blocks.some((block) => block.indent === indent);
    while (startsLine(tokens, closer) && closesOuter()) {
      this.add(missingCloser(tokens, blocks.splice(-1)[0], closer), "indentation");
    }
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
    if (indentAt(tokens, closer) <= block.indent) {
      return indentAt(tokens, next) > block.indent && looksLikeDeclaration(tokens, next);
    }
    return (
      indentAt(tokens, next) > block.indent ||
      (tokens.kind(next) === TokenKind.CloseCurly && indentAt(tokens, next) === block.indent)
    );
  }

  /** Either the head of `block` was really two, with a `{` missing between them, or this `}` is extra. */
  private early(block: Block, closer: number): void {
    const { tokens } = this;
    // An earlier line at that depth carries on the outer head.
    const inner = laterLineStarts(tokens, block.first, block.open).findLast(
      (token) => indentAt(tokens, token) === indentAt(tokens, closer),
    );
    if (inner === undefined) {
      return this.add(extraBrace(tokens, closer, "It ends the block around it too early."), "indentation");
    }
    this.add(missingOpener(tokens, block.first, inner), "indentation");
    block.open = inner;
  }

  /** A `}` at the top level is extra, unless the statements before it look like the rest of a rule. */
  private unopened(closer: number): void {
    const { tokens, loose } = this;
    this.loose = undefined;
    const effect = this.isInRule ? "It ends the rule that this CSS goes into." : "Browsers drop the rule after it.";
    if (loose === undefined) return this.add(extraBrace(tokens, closer, effect), "count");
    if (looksLikeDeclaration(tokens, loose.first)) return this.add(missingHead(tokens, loose.first), "syntax");
    let body = loose.stop;
    for (let token = loose.first + 1; token < loose.stop; token++) {
      if (colonAfterName(tokens, token) !== undefined) body = token;
    }
    this.add(missingOpener(tokens, loose.first, body, true), "syntax");
  }

  private add(mend: Mend, evidence: Evidence): void {
    this.repairs.push({ mend, evidence, depth: this.blocks.length });
  }
}
