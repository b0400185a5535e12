// The rule `lost-escape`: JavaScript reads a backslash before CSS does.
import { isCompiled } from "../../hosts/scripts/script.js";
import { fixOf, safeIf } from "../../mend/fix.js";
import type { Source } from "../../source/source.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { tokenize } from "../../syntax/tokenizer.js";
import { isVouchedFor } from "../disable-comments.js";
import type { Finding } from "../finding.js";
import { inFile } from "../in-file.js";
import type { CheckRequest } from "../request.js";
import { wanted } from "../wanted.js";

const CONTROLS: Partial<Record<string, string>> = { 0: "a null character", b: "a backspace", f: "a form feed" };

/** With offsets of the file, as the fix is to the script and leaves the stylesheet as it was read. */
export function findLostEscapes(sheet: Source, request: CheckRequest): Finding[] {
  const { host, literal } = sheet.embedding ?? {};
  if (host === undefined || !literal?.lostEscapes.length) return [];
  const tokens = tokenize(sheet, { templates: true });
  return literal.lostEscapes.flatMap(({ start, end, isInvalid }) => {
    const kind = tokens.kind(tokens.at(start));
    if (kind === TokenKind.Comment && !isInvalid) return [];
    const typed = sheet.text.slice(start, end);
    const message = `${isInvalid ? "JavaScript has no escape" : "JavaScript changes"} "${typed}"`;
    const hint = `${isInvalid ? "All the CSS around it is lost" : effectOn(typed)}. Write "\\${typed}".`;
    const at = sheet.offsetInFile(start);
    const certainty = safeIf(kind === TokenKind.String && /^\\[\da-f]{4}/i.test(typed) && !isVouchedFor(sheet, start));
    const fixes = isCompiled(host)
      ? undefined
      : [fixOf("Double the backslash", certainty, { start: at, end: at, text: "\\" })];
    return wanted(sheet, [{ rule: "lost-escape", start, end, message, hint }], request).map((finding) => ({
      ...inFile(sheet, finding),
      fixes,
    }));
  });
}

function effectOn(escape: string): string {
  const control = CONTROLS[escape[1]];
  return control === undefined
    ? `Browsers get "${escape.slice(1)}"`
    : `Browsers get ${control} and "${escape.slice(2)}"`;
}
