// The fourth condition of a safe fix: the characters are known.
import type { EncodedFile } from "../../source/encoded-file.js";
import type { Source } from "../../source/source.js";
import type { Finding } from "../finding.js";
import { RULES } from "../rules.js";
import { editsOf } from "./trial.js";

const NON_ASCII = /[^\0-\x7f]/;

/** In Shift JIS, GBK and Big5 the second byte of a character may look like one of these. */
const MAY_BE_SECOND_BYTE = /[^\0-\x7f][\\[\]{}]/;

/** Gives the test for the fixes of a file. */
export function restsOnDoubtfulBytes(file: EncodedFile | undefined): (finding: Finding, sheet: Source) => boolean {
  if (!file?.isDoubtful) return () => false;
  // Where bytes may pair up otherwise than they were read, not even the brackets and quotes are known.
  const { text } = file.source;
  const isStructureKnown = text.length === file.bytes.length && !MAY_BE_SECOND_BYTE.test(text);
  return (finding, sheet) =>
    (!isStructureKnown && RULES[finding.rule][0] === "error") ||
    editsOf(finding).some(({ start, end }) => {
      const partsTwo = NON_ASCII.test(sheet.text.charAt(start - 1)) && NON_ASCII.test(sheet.text.charAt(end));
      return partsTwo || NON_ASCII.test(sheet.text.slice(start, end));
    });
}
