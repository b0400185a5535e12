// A template renders one branch of each `if`. Branches of whole statements can be read one after another. Any others
// would seem to lack a `;` or a brace, so each is ended, or else only the first is read.
import { syntaxOf } from "../syntax/syntaxes.js";
import { roleOf } from "../syntax/template-roles.js";
import { opensDoubleBraces } from "../syntax/templates.js";
import { isCloser, isOpener, isTrivia, TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { Mend } from "./draft.js";
import { at } from "./mistake.js";

export interface Branches {
  mends: Mend[];
  /** Some branch leaves a bracket open, or closes one, so those that do not balance prove nothing. */
  splitBlocks: boolean;
}

/** How far the CSS has come. */
interface Progress {
  depth: number;
  /** How many tokens so far could start or end a part of a statement. */
  joints: number;
  isBetweenStatements: boolean;
}

/** The tags of one `if`: its first, one between each two branches, and its last. */
type Choice = (Progress & { tag: number })[];

export function mendBranches(tokens: Tokens): Branches {
  const reader = new BranchReader(tokens);
  if (!syntaxOf(tokens).hasHoles && tokens.includes(TokenKind.Template, 0, tokens.count)) reader.run();
  return reader;
}

class BranchReader implements Branches {
  readonly mends: Mend[] = [];
  splitBlocks = false;
  private readonly open: Choice[] = [];
  private progress: Progress = { depth: 0, joints: 0, isBetweenStatements: true };

  constructor(private readonly tokens: Tokens) {}

  run(): void {
    const { tokens } = this;
    for (let token = 0; token < tokens.count; token++) {
      if (opensDoubleBraces(tokens, token)) token = tokens.partner(token);
      else if (tokens.kind(token) === TokenKind.Template) token = this.tag(token);
      else if (!isTrivia(tokens.kind(token))) this.pass(tokens.kind(token));
    }
  }

  private pass(kind: TokenKind): void {
    const { progress } = this;
    progress.depth += isOpener(kind) ? 1 : isCloser(kind) ? -1 : 0;
    progress.isBetweenStatements =
      kind === TokenKind.Semicolon || kind === TokenKind.OpenCurly || kind === TokenKind.CloseCurly;
    if (progress.isBetweenStatements || kind === TokenKind.Colon || kind === TokenKind.AtKeyword) progress.joints++;
  }

  /** Returns the last token that it has read. */
  private tag(tag: number): number {
    const { tokens, open } = this;
    const role = roleOf(tokens, tag);
    const mark = { ...this.progress, tag };
    if (role === "{" || role === "}") {
      this.mends.push({ ...at(tokens, tag), text: role });
      this.pass(role === "{" ? TokenKind.OpenCurly : TokenKind.CloseCurly);
    } else if (role === "opener") open.push([mark]);
    else if (role === "closer" || (role === "alternative" && !this.followsOpener(tag))) open.at(-1)?.push(mark);
    if (role !== "closer") return tag;
    // An `if` right after one that has no `else` often stands for that.
    const beforeLast = open.at(-1)?.at(-2);
    const next = tokens.skipTrivia(tag + 1, tokens.count);
    if (beforeLast && roleOf(tokens, beforeLast.tag) !== "alternative" && roleOf(tokens, next) === "opener") {
      return next;
    }
    this.close(open.pop() ?? [], tokens.kind(next));
    return tag;
  }

  /** As the first `when` of a `case` does, which ends no branch. */
  private followsOpener(tag: number): boolean {
    return this.open.at(-1)?.[0].tag === this.tokens.trimTrivia(0, tag) - 1;
  }

  private close(choice: Choice, following: TokenKind): void {
    const { tokens, mends } = this;
    const [first, last, dividers] = [choice[0], choice[choice.length - 1], choice.slice(1, -1)];
    if (dividers.length === 0) return;
    const isBalanced = choice.every(({ depth }) => depth === first.depth);
    this.splitBlocks ||= !isBalanced;
    if (isBalanced && first.joints === last.joints) return;
    const endsStatement = following === TokenKind.Semicolon || following === TokenKind.CloseCurly;
    if (isBalanced && first.isBetweenStatements && endsStatement) {
      for (const { tag, isBetweenStatements } of dividers) {
        if (!isBetweenStatements) mends.push({ start: tokens.start(tag), end: tokens.start(tag), text: ";" });
      }
      return;
    }
    const cut = dividers.find(
      ({ depth, isBetweenStatements }) => !first.isBetweenStatements || !isBetweenStatements || depth !== first.depth,
    );
    if (cut === undefined) return;
    mends.push({ start: tokens.start(cut.tag), end: tokens.start(last.tag), text: "" });
    this.progress = cut;
  }
}
