import { LimitError, MAX_NESTING } from "../source/limits.js";
import type { Source } from "../source/source.js";
import { type Dialect, scannerFor } from "./dialects.js";
import type { Problem, ProblemKind } from "./problem.js";
import type { Scanner } from "./scanner.js";
import { closerOf, isOpener, TokenKind } from "./token-kind.js";
import { NO_PARTNER, Tokens } from "./tokens.js";

export interface TokenizerOptions {
  dialect?: Dialect;
  /** Read a leading `---` or `+++` block as one token. */
  frontMatter?: boolean;
}

const FRONT_MATTER = /^(---|\+\+\+)[\w \t]*(?:\r\n?|\n)(?:[^]*?[\r\n])??\1(?=[ \t]*(?:[\r\n]|$))/;

/** Splits all of the text into tokens and pairs the brackets. Throws only a `LimitError`. */
export function tokenize(source: Source, { dialect = "draft", frontMatter = false }: TokenizerOptions = {}): Tokens {
  const tokenizer = new Tokenizer(source, scannerFor(source, dialect));
  if (frontMatter) tokenizer.readFrontMatter();
  tokenizer.readTokens();
  return tokenizer.finish();
}

class Tokenizer {
  private readonly kinds: Uint8Array;
  private readonly starts: Int32Array;
  private readonly partners: Int32Array;
  private count = 0;
  private readonly openers: number[] = [];
  private readonly problems: Problem[] = [];

  constructor(
    private readonly source: Source,
    private readonly scanner: Scanner,
  ) {
    // Room for the worst case, so that nothing grows: pages that stay untouched take no memory.
    const capacity = source.text.length + 2;
    this.kinds = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
    this.partners = new Int32Array(capacity);
  }

  readFrontMatter(): void {
    const match = FRONT_MATTER.exec(this.source.text);
    if (match === null) return;
    this.kinds[this.count++] = TokenKind.FrontMatter;
    this.scanner.offset = match[0].length;
  }

  readTokens(): void {
    const { scanner, kinds, starts } = this;
    const { length } = this.source.text;
    while (scanner.offset < length) {
      const token = this.count++;
      starts[token] = scanner.offset;
      const kind = scanner.next();
      kinds[token] = kind;
      if (kind >= TokenKind.BadString) this.track(token, kind);
    }
  }

  finish(): Tokens {
    const { source, kinds, starts, partners, count, problems } = this;
    kinds[count] = TokenKind.End;
    starts[count] = starts[count + 1] = source.text.length;
    if (this.scanner.endedInsideToken) this.report(unclosedProblemOf(kinds[count - 1]), count - 1);
    for (const opener of this.openers) {
      partners[opener] = count;
      this.report("unclosed-bracket", opener);
    }
    problems.sort((a, b) => a.token - b.token);
    return new Tokens(source, count, kinds, starts, partners, problems, this.scanner.endedInsideToken);
  }

  /** Follows the tokens that shape or damage the structure: brackets, bad strings and bad URLs. */
  private track(token: number, kind: TokenKind): void {
    if (isOpener(kind)) this.open(token);
    else if (kind === TokenKind.BadString) this.report("unclosed-string", token);
    else if (kind === TokenKind.BadUrl) this.report("bad-url", token);
    else this.close(token, kind);
  }

  private open(token: number): void {
    if (this.openers.push(token) <= MAX_NESTING) return;
    const { line, column } = this.source.positionAt(this.starts[token]);
    throw new LimitError(
      `Brackets are nested past the limit of ${MAX_NESTING} levels at line ${line}, column ${column}`,
    );
  }

  /** As in a browser, a closer that does not fit the innermost opener closes nothing. */
  private close(token: number, kind: TokenKind): void {
    const { openers, partners } = this;
    const opener = openers.length > 0 ? openers[openers.length - 1] : NO_PARTNER;
    if (opener !== NO_PARTNER && closerOf(this.kinds[opener]) === kind) {
      partners[opener] = token;
      partners[token] = opener;
      openers.pop();
    } else {
      partners[token] = NO_PARTNER;
      this.report("stray-bracket", token);
    }
  }

  private report(kind: ProblemKind, token: number): void {
    this.problems.push({ kind, token });
  }
}

function unclosedProblemOf(kind: TokenKind): ProblemKind {
  if (kind === TokenKind.Comment) return "unclosed-comment";
  return kind === TokenKind.Url ? "unclosed-url" : "unclosed-string";
}
