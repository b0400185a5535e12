import { Char } from "../source/char.js";
import { LimitError, MAX_NESTING } from "../source/limits.js";
import type { Source } from "../source/source.js";
import { Slot, Workspace } from "../source/workspace.js";
import { type Dialect, scannerFor } from "./dialects.js";
import type { Problem, ProblemKind } from "./problem.js";
import type { Scanner } from "./scanner.js";
import { closerOf, isCloser, isOpener, isTrivia, TokenKind } from "./token-kind.js";
import { NO_PARTNER, Tokens } from "./tokens.js";

export interface Skipper {
  /** Given where a statement starts and how many blocks are around it: where the text that needs no reading ends. */
  skip(source: Source, start: number, depth: number): number;
}

export interface TokenizerOptions {
  dialect?: Dialect;
  /** Read a leading `---` or `+++` block as one token. */
  frontMatter?: boolean;
  /** Asked at each statement that starts a line. The whole statements that it skips become one token. */
  skipper?: Skipper;
  workspace?: Workspace;
}

const FRONT_MATTER = /^(---|\+\+\+)[\w \t]*(?:\r\n?|\n)(?:[^]*?[\r\n])??\1(?=[ \t]*(?:[\r\n]|$))/;

/** Splits all of the text into tokens and pairs the brackets. Throws only a `LimitError`. */
export function tokenize(source: Source, options: TokenizerOptions = {}): Tokens {
  const tokenizer = new Tokenizer(source, options);
  if (options.frontMatter) tokenizer.readFrontMatter();
  // Called again and again, the loop is optimised as a whole; one long call would be compiled twice.
  while (tokenizer.readBatch());
  return tokenizer.finish();
}

const BATCH = 256;
/** How many comments and spaces are looked past for the end of the statement before. */
const NEAR = 8;

class Tokenizer {
  private readonly scanner: Scanner;
  private readonly skipper: Skipper | undefined;
  private readonly kinds: Uint8Array;
  private readonly starts: Int32Array;
  private readonly partners: Int32Array;
  private count = 0;
  private skippedCount = 0;
  private depth = 0;
  /** The innermost open bracket. Until it is closed, its partner is the one around it. */
  private opener = NO_PARTNER;
  private readonly problems: Problem[] = [];

  constructor(
    private readonly source: Source,
    { dialect = "draft", skipper, workspace = Workspace.single() }: TokenizerOptions,
  ) {
    this.scanner = scannerFor(source, dialect);
    this.skipper = skipper;
    // Room for the worst case, so that nothing grows: pages that stay untouched take no memory.
    const capacity = source.text.length + 2;
    this.kinds = workspace.bytes(Slot.Kinds, capacity);
    this.starts = workspace.integers(Slot.Starts, capacity);
    this.partners = workspace.integers(Slot.Partners, capacity);
  }

  readFrontMatter(): void {
    const match = FRONT_MATTER.exec(this.source.text);
    if (match !== null) this.addWhole(TokenKind.FrontMatter, match[0].length);
  }

  /** Returns whether any text is left. */
  readBatch(): boolean {
    const { scanner, kinds, starts } = this;
    const { codes, text } = this.source;
    const { length } = text;
    const maySkip = this.skipper !== undefined;
    for (let left = BATCH; left > 0 && scanner.offset < length; left--) {
      const token = this.count++;
      const start = scanner.offset;
      const kind = scanner.next();
      starts[token] = start;
      kinds[token] = kind;
      if (kind >= TokenKind.BadString) this.track(token, kind);
      else if (maySkip && kind === TokenKind.Whitespace && codes[start] !== Char.Space) this.offerStatement(token);
    }
    return scanner.offset < length;
  }

  private addWhole(kind: TokenKind, end: number): void {
    this.starts[this.count] = this.scanner.offset;
    this.kinds[this.count++] = kind;
    this.scanner.offset = end;
  }

  private offerStatement(space: number): void {
    const { kinds, scanner } = this;
    let previous = space - 1;
    for (let left = NEAR; left > 0 && previous >= 0 && isTrivia(kinds[previous]); left--) previous--;
    const kind = previous < 0 ? TokenKind.Semicolon : kinds[previous];
    const endsStatement =
      kind === TokenKind.Semicolon ||
      kind === TokenKind.OpenCurly ||
      kind === TokenKind.CloseCurly ||
      kind === TokenKind.Skipped;
    if (!endsStatement || this.skipper === undefined) return;
    const end = this.skipper.skip(this.source, scanner.offset, this.depth);
    if (end === scanner.offset) return;
    this.addWhole(TokenKind.Skipped, end);
    this.skippedCount++;
  }

  finish(): Tokens {
    const { source, kinds, starts, partners, count, problems } = this;
    kinds[count] = TokenKind.End;
    starts[count] = starts[count + 1] = source.text.length;
    if (this.scanner.endedInsideToken) this.report(unclosedProblemOf(kinds[count - 1]), count - 1);
    for (let { opener } = this, outer; opener !== NO_PARTNER; opener = outer) {
      outer = partners[opener];
      partners[opener] = count;
      this.report("unclosed-bracket", opener);
    }
    problems.sort((a, b) => a.token - b.token);
    return new Tokens(
      source,
      count,
      kinds,
      starts,
      partners,
      problems,
      this.scanner.endedInsideToken,
      this.skippedCount,
    );
  }

  /** Follows the tokens that shape or damage the structure: brackets, bad strings and bad URLs. */
  private track(token: number, kind: TokenKind): void {
    const { partners, opener } = this;
    if (isOpener(kind)) {
      partners[token] = opener;
      this.opener = token;
      if (++this.depth > MAX_NESTING) this.refuse(token);
    } else if (opener !== NO_PARTNER && closerOf(this.kinds[opener]) === kind) {
      this.opener = partners[opener];
      this.depth--;
      partners[opener] = token;
      partners[token] = opener;
    } else {
      // As in a browser, a closer that does not fit the innermost opener closes nothing.
      partners[token] = NO_PARTNER;
      this.report(isCloser(kind) ? "stray-bracket" : kind === TokenKind.BadUrl ? "bad-url" : "unclosed-string", token);
    }
  }

  private refuse(token: number): never {
    const { line } = this.source.positionAt(this.starts[token]);
    throw new LimitError(`Brackets are nested past the limit of ${MAX_NESTING} levels, on line ${line}`);
  }

  private report(kind: ProblemKind, token: number): void {
    this.problems.push({ kind, token });
  }
}

function unclosedProblemOf(kind: TokenKind): ProblemKind {
  if (kind === TokenKind.Comment) return "unclosed-comment";
  return kind === TokenKind.Url ? "unclosed-url" : "unclosed-string";
}
