import { isHashed, sheetsOf, withBlocks } from "../hosts/blocks.js";
import { isCompiled } from "../hosts/scripts/script.js";
import { EncodedFile } from "../source/encoded-file.js";
import { findAnnotation } from "../source/map/annotation.js";
import type { MapRequest } from "../source/map/load.js";
import type { Source } from "../source/source.js";
import { isHost } from "../source/syntax-name.js";
import type { Checked, Fixed } from "./checked.js";
import type { CleanTexts } from "./clean-texts.js";
import { examinerFor } from "./examine.js";
import type { Finding } from "./finding.js";
import { decide } from "./fix/decision.js";
import type { Examined, Examiner, Trial } from "./fix/trial.js";
import type { CheckRequest } from "./request.js";
import { fixScript } from "./scripts/fixing.js";
import { wanted } from "./wanted.js";
import { ofWholeFile } from "./whole-file.js";

/** The mistakes of a file in order, as plain data with offsets of the whole file. */
export function findMistakes(source: Source, request: CheckRequest, clean?: CleanTexts): Finding[] {
  const examine = examinerFor(request, clean);
  const findings = sheetsOf(source).map((sheet) => {
    const examined = examine(sheet);
    tryFixes(examined, request, examine);
    return wanted(sheet, examined.findings, request);
  });
  return ofWholeFile(source, findings, request);
}

/** Finds the mistakes of a file, and makes every safe fix. */
export function fixSource(source: Source, request: CheckRequest, clean?: CleanTexts): Checked {
  if (source.syntax === "script") return fixScript(source, (script) => findMistakes(script, request, clean));
  const examine = examinerFor(request, clean);
  const sheets = sheetsOf(source).map((sheet) => fixSheet(sheet, request, examine));
  const findings = ofWholeFile(
    source,
    sheets.map(({ typed }) => typed),
    request,
  );
  const count = sheets.reduce((sum, sheet) => sum + sheet.count, 0);
  const texts = sheets.map((sheet) => sheet.text);
  const text = isHost(source.syntax) ? withBlocks(source, texts) : texts[0];
  if (count === 0 || text === undefined) return { findings };
  const encoded = request.encoded && new EncodedFile(request.encoded.encodeText(text), source.syntax);
  const left = ofWholeFile(
    source.rewritten(text),
    sheets.map((sheet) => sheet.findings),
    { ...request, encoded },
  );
  return { findings, fixed: { text, count, findings: left } };
}

/** `typed` holds the findings before any fix. A round may uncover more, and each leaves fewer. */
function fixSheet(sheet: Source, request: CheckRequest, examine: Examiner): Fixed & { typed: Finding[] } {
  const first = examine(sheet);
  let [last, count] = [first, 0];
  for (let trial; (trial = tryFixes(last, request, examine)); last = trial.after) count += trial.chosen.length;
  const [typed, findings] = [first, last].map((each) => wanted(each.source, each.findings, request));
  return { typed, text: last.source.text, count, findings };
}

/** A stylesheet with a source map is made from another, and a fix would be lost with the next build. */
export function isGenerated(source: Source, { map }: MapRequest): boolean {
  if (source.embedding?.literal) return isCompiled(source.embedding.host);
  return (Boolean(map) && !source.embedding) || findAnnotation(source.text) !== undefined;
}

/** Settles which fixes are safe, and gives the stylesheet with those, if there are any. */
function tryFixes(examined: Examined, request: CheckRequest, examine: Examiner): Trial | undefined {
  const { source, findings } = examined;
  if (findings.length === 0) return undefined;
  if (!isGenerated(source, request) && !isHashed(source)) return decide(examined, request, examine);
  for (const finding of findings) delete finding.fixes;
  return undefined;
}
