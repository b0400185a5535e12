import { ByteWriter } from "../source/byte-writer.js";
import { Char } from "../source/char.js";
import { BYTE_ORDER_MARK, type Source } from "../source/source.js";
import { colorOf } from "../syntax/detail/color.js";
import { parseTree } from "../syntax/parser.js";
import { TokenKind } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { Markup } from "./markup.js";
import { Role, rolesOf } from "./roles.js";
import { THEME } from "./theme.js";

export interface Decorations {
  lineNumbers?: boolean;
  /** Draw each colour before its value. */
  swatches?: boolean;
}

const CHUNK_BYTES = 64 * 1024;

/** Writes the source with markup, as UTF-8. Each chunk is valid only until `write` returns. */
export function paint(source: Source, markup: Markup, decorations: Decorations, write: (chunk: Buffer) => void): void {
  const tree = parseTree(source);
  new Painter(tree.tokens, markup, decorations, write).run(rolesOf(tree));
}

class Painter {
  private readonly out: ByteWriter;
  private readonly opens: string[] = [""];
  /** Whether plain ASCII can be copied without a look at it. */
  private readonly isDirect: boolean;
  private role = Role.None;
  private line = 0;
  private isLineStart = true;

  constructor(
    private readonly tokens: Tokens,
    private readonly markup: Markup,
    private readonly decorations: Decorations,
    private readonly write: (chunk: Buffer) => void,
  ) {
    this.out = new ByteWriter(new Uint8Array(CHUNK_BYTES * 2));
    for (const [role, style] of Object.entries(THEME)) this.opens[Number(role)] = markup.open(style);
    this.isDirect = markup.escape === undefined && !decorations.lineNumbers;
  }

  run(roles: Uint8Array): void {
    const { tokens, out, markup } = this;
    out.utf8(markup.header || (tokens.source.hasBom ? BYTE_ORDER_MARK : ""));
    for (let token = 0; token < tokens.count; token++) {
      this.token(token, roles[token]);
      if (out.length >= CHUNK_BYTES) this.flush();
    }
    this.switchTo(Role.None);
    out.utf8(markup.footer);
    this.flush();
  }

  private token(token: number, role: Role): void {
    const { tokens } = this;
    if (this.decorations.swatches && (role === Role.Color || role === Role.Function)) this.swatch(token);
    const end = tokens.end(token);
    const unit =
      role === Role.Number && tokens.kind(token) > TokenKind.Number && tokens.kind(token) <= TokenKind.Dimension
        ? tokens.numberEnd(token)
        : end;
    this.piece(tokens.start(token), unit, role);
    if (unit < end) this.piece(unit, end, Role.Unit);
  }

  private piece(start: number, end: number, role: Role): void {
    const { codes } = this.tokens.source;
    if (this.isDirect && isAsciiFrom(role === Role.None ? Char.Null : Char.Space, codes, start, end)) {
      if (role !== this.role) this.switchTo(role);
      return this.out.append(codes, start, end);
    }
    // Colour is closed at each line end, for pagers and grep.
    this.tokens.source.text
      .slice(start, end)
      .split(/(\r\n?|\n)/)
      .forEach((part, index) => {
        if (part === "") return;
        const isLineEnd = index % 2 === 1;
        this.startLine();
        this.switchTo(isLineEnd ? Role.None : role);
        // A lone CR would send a terminal back over the line.
        this.out.utf8(part === "\r" && this.markup.escape ? "\n" : (this.markup.escape?.(part) ?? part));
        this.isLineStart = isLineEnd;
      });
  }

  private startLine(): void {
    if (!this.isLineStart || !this.decorations.lineNumbers) return;
    this.isLineStart = false;
    this.out.utf8(this.markup.lineNumber(String(++this.line).padStart(String(this.tokens.source.lines.count).length)));
  }

  private swatch(token: number): void {
    const rgba = colorOf(this.tokens, token)?.rgba;
    if (rgba === undefined) return;
    this.switchTo(Role.None);
    this.startLine();
    this.out.utf8(this.markup.swatch(rgba));
  }

  private switchTo(role: Role): void {
    if (role === this.role) return;
    if (this.role !== Role.None) this.out.latin1(this.markup.close);
    this.out.latin1(this.opens[role]);
    this.role = role;
  }

  private flush(): void {
    this.write(this.out.view(0, this.out.length));
    this.out.length = 0;
  }
}

function isAsciiFrom(lowest: Char, codes: Uint8Array, start: number, end: number): boolean {
  while (start < end && codes[start] >= lowest && codes[start] < Char.NonAscii) start++;
  return start === end;
}
