import { charsetLabel } from "./charset.js";
import { codecFor, encodingFor } from "./codecs.js";
import { metaCharsets } from "./meta-charset.js";
import { embedsSheets, type SyntaxName } from "./syntax-name.js";

export interface DecodeOptions {
  /** The charset of the HTTP response. Only a byte-order mark overrules it. */
  protocolEncoding?: string | null;
  /** The encoding of the page that links to the stylesheet. It counts only where nothing else says. */
  environmentEncoding?: string | null;
}

export interface Decoded {
  /** Without the byte-order mark. */
  text: string;
  encoding: string;
  hasBom: boolean;
}

/** Reads bytes as a browser does. https://drafts.csswg.org/css-syntax-3/#input-byte-stream */
export function decode(bytes: Uint8Array, { protocolEncoding, environmentEncoding }: DecodeOptions = {}): Decoded {
  const marked = markedEncoding(bytes);
  const encoding =
    marked ?? encodingFor(protocolEncoding) ?? declaredEncoding(bytes) ?? encodingFor(environmentEncoding) ?? "utf-8";
  const text = codecFor(encoding).decode(bufferOf(bytes));
  return { text: marked === undefined ? text : text.slice(1), encoding, hasBom: marked !== undefined };
}

export function markedEncoding([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return "utf-8";
  if (first === 0xff && second === 0xfe) return "utf-16le";
  return first === 0xfe && second === 0xff ? "utf-16be" : undefined;
}

/** The compilers of components read UTF-8, whatever the text says. */
export function declaredEncoding(bytes: Uint8Array, syntax: SyntaxName = "css"): string | undefined {
  const encoding =
    syntax === "html" ? encodingOfPage(bytes) : embedsSheets(syntax) ? undefined : encodingFor(charsetLabel(bytes));
  // A label that could be read as ASCII is not in UTF-16, whatever it says.
  return encoding?.startsWith("utf-16") ? "utf-8" : encoding;
}

function encodingOfPage(bytes: Uint8Array): string | undefined {
  for (const label of metaCharsets(bufferOf(bytes))) {
    const encoding = encodingFor(label);
    if (encoding !== undefined) return encoding === "x-user-defined" ? "windows-1252" : encoding;
  }
  return undefined;
}

function bufferOf(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}
