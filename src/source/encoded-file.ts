import { isAscii, isUtf8 } from "node:buffer";
import { codecFor } from "./codecs.js";
import { declaredEncoding, markedEncoding } from "./decode.js";
import { BYTE_ORDER_MARK, Source } from "./source.js";
import type { SyntaxName } from "./syntax-name.js";

const UTF8_SEQUENCE = /[\xc2-\xdf][\x80-\xbf]|[\xe0-\xf4][\x80-\xbf]{2}/;

/** A stylesheet's bytes and their text, with what is needed to write text back the same way. */
export class EncodedFile {
  readonly encoding: string;
  /** The bytes are not UTF-8 and declare nothing, so Windows-1252 is assumed. */
  readonly isGuessed: boolean;
  readonly hasBom: boolean;
  private readonly isValidUtf8: boolean;
  private doubt: boolean | undefined;
  private decoded: Source | undefined;

  constructor(
    readonly bytes: Buffer,
    readonly syntax: SyntaxName = "css",
  ) {
    const marked = markedEncoding(bytes);
    const known = marked ?? declaredEncoding(bytes, syntax);
    this.hasBom = marked !== undefined;
    this.isValidUtf8 = isUtf8(bytes);
    this.isGuessed = known === undefined && !this.isValidUtf8;
    this.encoding = known ?? (this.isGuessed ? "windows-1252" : "utf-8");
  }

  /** It declares an older encoding, but its bytes are UTF-8, which such text all but never is by chance. */
  get isContradicted(): boolean {
    return this.isValidUtf8 && !this.encoding.startsWith("utf-") && !isAscii(this.bytes);
  }

  /** Whether a byte above 127 may be another character than it was read as. */
  get isDoubtful(): boolean {
    if (this.encoding.startsWith("utf-")) return false;
    // The pairs of bytes in Shift JIS and its kin often look like UTF-8 by chance.
    const isByteForByte = this.source.text.length === this.bytes.length;
    return (this.doubt ??=
      this.isGuessed || this.isContradicted || (isByteForByte && UTF8_SEQUENCE.test(this.bytes.toString("latin1"))));
  }

  get source(): Source {
    return (this.decoded ??= new Source(codecFor(this.encoding).decode(this.bytes), this.syntax));
  }

  /** Whether the text, encoded again, gives the very same bytes. */
  survivesRoundTrip(): boolean {
    return this.encoding === "utf-8" ? this.isValidUtf8 : this.encodeText(this.source.text).equals(this.bytes);
  }

  encodeText(text: string): Buffer {
    return codecFor(this.encoding).encode(this.hasBom ? BYTE_ORDER_MARK + text : text);
  }
}
