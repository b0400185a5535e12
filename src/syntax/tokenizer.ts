import { grown } from "../source/grown.js";
import { LimitError, MAX_NESTING } from "../source/limits.js";
import type { Source } from "../source/source.js";
import { type Dialect, scannerFor } from "./dialects.js";
import type { Problem, ProblemKind } from "./problem.js";
import type { Scanner } from "./scanner.js";
import { syntaxOfSource } from "./syntaxes.js";
import { closerOf, isOpener, TokenKind } from "./token-kind.js";
import { NO_PARTNER, Tokens } from "./tokens.js";

export interface TokenizerOptions {
  dialect?: Dialect;
  /** Read front matter, and each tag of a template, as one token. */
  templates?: boolean;
}

/** Minified stylesheets have about 3.3. Zeroing room for the worst case would take longer than filling it. */
const CHARACTERS_PER_TOKEN = 3;
/** For the end, and for a look past it. */
const SPARE_TOKENS = 4;

const FRONT_MATTER = /^(---|\+\+\+)[\w \t]*(?:\r\n?|\n)(?:[^]*?[\r\n])??\1(?=[ \t]*(?:[\r\n]|$))/;

/** 0 where there is none. */
export function frontMatterEnd(text: string): number {
  return FRONT_MATTER.exec(text)?.[0].length ?? 0;
}

/** Splits all of the text into tokens and pairs the brackets. Throws only a `LimitError`. */
export function tokenize(source: Source, options: TokenizerOptions = {}): Tokens {
  const tokenizer = new Tokenizer(source, options);
  if (options.templates) tokenizer.readFrontMatter();
  tokenizer.readAll();
  return tokenizer.finish();
}

/** The tokens between two offsets, at which tokens must start. */
export function tokenizeRange(source: Source, start: number, end: number): Tokens {
  const tokenizer = new Tokenizer(source, {}, start, end);
  tokenizer.readAll();
  return tokenizer.finish();
}

class Tokenizer {
  private readonly scanner: Scanner;
  private kinds: Uint8Array;
  private starts: Int32Array;
  private partners: Int32Array;
  private count = 0;
  private depth = 0;
  /** The innermost open bracket. Until it is closed, its partner is the one around it. */
  private opener = NO_PARTNER;
  private readonly problems: Problem[] = [];

  constructor(
    private readonly source: Source,
    { dialect = "draft", templates }: TokenizerOptions,
    start = 0,
    private readonly end = source.text.length,
  ) {
    const syntax = syntaxOfSource(source);
    // The dialects are those of the specification, which knows no interpolation.
    this.scanner = templates || syntax.hasInterpolation ? syntax.scanner(source) : scannerFor(source, dialect);
    this.scanner.offset = start;
    const capacity = Math.ceil((end - start) / CHARACTERS_PER_TOKEN) + SPARE_TOKENS * 2;
    this.kinds = new Uint8Array(capacity);
    this.starts = new Int32Array(capacity);
    this.partners = new Int32Array(capacity);
  }

  readFrontMatter(): void {
    this.scanner.offset = frontMatterEnd(this.source.text);
    if (this.scanner.offset > 0) this.kinds[this.count++] = TokenKind.FrontMatter;
  }

  readAll(): void {
    for (this.fill(); this.scanner.offset < this.end; this.fill()) {
      const capacity = this.count + this.end - this.scanner.offset + SPARE_TOKENS;
      this.kinds = grown(this.kinds, new Uint8Array(capacity));
      this.starts = grown(this.starts, new Int32Array(capacity));
      this.partners = grown(this.partners, new Int32Array(capacity));
    }
  }

  /** Reads until the text ends, or the room does. */
  private fill(): void {
    const { scanner, kinds, starts, end } = this;
    const room = kinds.length - SPARE_TOKENS;
    while (scanner.offset < end && this.count < room) {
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
    starts[count] = starts[count + 1] = this.scanner.offset;
    if (this.scanner.endedInsideToken) this.report(unclosedProblemOf(kinds[count - 1]), count - 1);
    for (let { opener } = this, outer; opener !== NO_PARTNER; opener = outer) {
      outer = partners[opener];
      partners[opener] = count;
      this.report("unclosed-bracket", opener);
    }
    problems.sort((a, b) => a.token - b.token);
    return new Tokens(source, count, kinds, starts, partners, problems, this.scanner.endedInsideToken);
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
      this.report(problemOf(kind), token);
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

function problemOf(kind: TokenKind): ProblemKind {
  if (kind === TokenKind.BadString) return "unclosed-string";
  return kind === TokenKind.BadUrl ? "bad-url" : kind === TokenKind.BadTemplate ? "unclosed-bracket" : "stray-bracket";
}

function unclosedProblemOf(kind: TokenKind): ProblemKind {
  if (kind === TokenKind.Comment) return "unclosed-comment";
  return kind === TokenKind.Url ? "unclosed-url" : "unclosed-string";
}
