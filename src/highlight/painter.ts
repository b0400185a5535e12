import { ByteWriter } from "../source/byte-writer.js";
import { Char } from "../source/char.js";
import { BYTE_ORDER_MARK, type Source } from "../source/source.js";
import { colorOf } from "../syntax/detail/color.js";
import { parseTree } from "../syntax/parser.js";
import { isNumeric } from "../syntax/token-kind.js";
import type { Tokens } from "../syntax/tokens.js";
import type { Markup } from "./markup.js";
import { Role, rolesOf } from "./roles.js";
import { THEME } from "./theme.js";

export interface Decorations {
  lineNumbers?: boolean;
  /** Draw each colour before its value. */
  swatches?: boolean;
}

const ROLE_COUNT = Role.Error + 1;
const CHUNK_BYTES = 64 * 1024;
/** This many such tokens, with their markup, fit in the room after a chunk. */
const TOKENS_AT_ONCE = 128;
const LONGEST_PLAIN_TOKEN = 400;

/** Writes the source with markup, as UTF-8. Each chunk is valid only until `write` returns. */
export function paint(source: Source, markup: Markup, decorations: Decorations, write: (chunk: Buffer) => void): void {
  const tree = parseTree(source);
  new Painter(tree.tokens, markup, decorations, write).run(rolesOf(tree));
}

class Painter {
  private readonly out: ByteWriter;
  /** For each pair of roles, what closes the first and opens the second. */
  private readonly switches: Uint8Array[];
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
    const opens = ["", ...Object.values(THEME).map((style) => markup.open(style))];
    const [afterNone, afterRole] = ["", markup.close].map((close) => opens.map((open) => Buffer.from(close + open)));
    this.switches = opens.flatMap((_, role) => (role === Role.None ? afterNone : afterRole));
    this.isDirect = markup.escape === undefined && !decorations.lineNumbers && !decorations.swatches;
  }

  run(roles: Uint8Array): void {
    const { tokens, out, markup } = this;
    out.utf8(markup.header || (tokens.source.hasBom ? BYTE_ORDER_MARK : ""));
    for (let token = 0; token < tokens.count;) {
      const next = this.isDirect ? this.plainTokens(token, roles) : token;
      if (next === token) this.token(token, roles[token]);
      token = Math.max(next, token + 1);
      if (out.length >= CHUNK_BYTES) this.flush();
    }
    this.switchTo(Role.None);
    out.utf8(markup.footer);
    this.flush();
  }

  /**
   * Paints short ASCII tokens from `token` on, and returns the first that it leaves. Nearly all output comes
   * from here.
   */
  private plainTokens(token: number, roles: Uint8Array): number {
    const { tokens, out, switches } = this;
    const { codes } = tokens.source;
    const { bytes } = out;
    const last = Math.min(tokens.count, token + TOKENS_AT_ONCE);
    for (; token < last; token++) {
      const start = tokens.start(token);
      const end = tokens.end(token);
      let role: Role = roles[token];
      if (end - start > LONGEST_PLAIN_TOKEN) break;
      const unit = unitStart(tokens, token, role);
      const lowest = role === Role.None ? Char.Null : Char.Space;
      let { length } = out;
      let painted = this.role;
      for (let at = start; at < end; at++) {
        const code = codes[at];
        if (code < lowest || code >= Char.NonAscii) return token;
        if (at === unit) role = Role.Unit;
        if (role !== painted) {
          const markup = switches[painted * ROLE_COUNT + role];
          for (let index = 0; index < markup.length; index++) bytes[length++] = markup[index];
          painted = role;
        }
        bytes[length++] = code;
      }
      out.length = length;
      this.role = painted;
    }
    return token;
  }

  private token(token: number, role: Role): void {
    const { tokens } = this;
    if (this.decorations.swatches && (role === Role.Color || role === Role.Function)) this.swatch(token);
    const end = tokens.end(token);
    const unit = unitStart(tokens, token, role);
    this.piece(tokens.start(token), unit, role);
    if (unit < end) this.piece(unit, end, Role.Unit);
  }

  private piece(start: number, end: number, role: Role): void {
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
    const markup = this.switches[this.role * ROLE_COUNT + role];
    if (role !== this.role) this.out.append(markup, 0, markup.length);
    this.role = role;
  }

  private flush(): void {
    this.write(this.out.view(0, this.out.length));
    this.out.length = 0;
  }
}

/** Where the unit or `%` of a number starts; for any other token, its end. */
function unitStart(tokens: Tokens, token: number, role: Role): number {
  return role === Role.Number && isNumeric(tokens.kind(token)) ? tokens.numberEnd(token) : tokens.end(token);
}
