import type { EncodedFile } from "../source/encoded-file.js";
import type { Source } from "../source/source.js";
import type { SyntaxName } from "../source/syntax-name.js";
import type { Finding } from "./finding.js";

const BY_CHARSET = ", or start it with a @charset";
const HOW_TO_DECLARE: Partial<Record<SyntaxName, string>> = {
  css: BY_CHARSET,
  scss: BY_CHARSET,
  less: BY_CHARSET,
  html: ", or give it a <meta charset>",
};

export function findEncodingMistake(file: EncodedFile): Finding | undefined {
  const { source, encoding, isGuessed } = file;
  if (source.isAscii) return undefined;
  if (file.isContradicted) return staleDeclaration(file);
  const start = isGuessed ? firstNonUtf8(file.bytes) : source.text.indexOf("\ufffd");
  if (start < 0 || (!isGuessed && file.survivesRoundTrip())) return undefined;
  const message = isGuessed
    ? "The file is not UTF-8 and declares no encoding, so it was read as Windows-1252"
    : `These bytes are not valid ${encoding.toUpperCase()}`;
  const hint = isGuessed
    ? `Browsers may read it otherwise. Save it as UTF-8${HOW_TO_DECLARE[source.syntax] ?? ""}.`
    : "Browsers read them as U+FFFD. Save the file as UTF-8.";
  return { rule: "encoding", start, end: start + 1, message, hint };
}

function staleDeclaration({ source, encoding }: EncodedFile): Finding {
  const start = source.text.search(/[^\0-\x7f]/);
  return {
    rule: "encoding",
    start,
    end: start + 1,
    message: `The file declares ${encoding.toUpperCase()}, but its bytes are UTF-8`,
    hint: 'Browsers show other characters, unless the server overrules it. Declare "utf-8".',
  };
}

/** Whether an odd character may be only a later byte of the one before it, as in a UTF-8 `í` or `à`. */
export function isMisreadByte({ rule, start }: Finding, { text }: Source, file: EncodedFile | undefined): boolean {
  const isAboutCharacter = rule === "invalid-character" || rule === "full-width-punctuation";
  return isAboutCharacter && file?.isDoubtful === true && (file.isContradicted || text[start - 1] > "\x7f");
}

/** In Windows-1252 each byte is one character, so this is an offset in the text too. */
function firstNonUtf8(bytes: Buffer): number {
  const text = bytes.toString();
  return Buffer.byteLength(text.slice(0, text.indexOf("\ufffd")));
}
