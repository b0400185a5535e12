import { isHashed, sheetsOf, withBlocks } from "../hosts/blocks.js";
import { isCompiled } from "../hosts/scripts/script.js";
import { EncodedFile } from "../source/encoded-file.js";
import { findAnnotation } from "../source/map/annotation.js";
import type { MapRequest } from "../source/map/load.js";
import type { Source } from "../source/source.js";
import { isHost } from "../source/syntax-name.js";
import type { Checked } from "./checked.js";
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
    return wantedOf(examined, request);
  });
  return ofWholeFile(source, findings, request);
}

/** Finds the mistakes of a file, and makes every safe fix. */
export function fixSource(source: Source, request: CheckRequest, clean?: CleanTexts): Checked {
  if (source.syntax === "script") return fixScript(source, (script) => findMistakes(script, request, clean));
  const examine = examinerFor(request, clean);
  let count = 0;
  const sheets = sheetsOf(source).map((sheet) => {
    const typed = examine(sheet);
    let last = typed;
    // A round may uncover more, and each leaves fewer findings.
    for (let trial; (trial = tryFixes(last, request, examine)); last = trial.after) count += trial.chosen.length;
    return { typed: wantedOf(typed, request), text: last.source.text, left: wantedOf(last, request) };
  });
  const [typed, texts, left] = [sheets.map((s) => s.typed), sheets.map((s) => s.text), sheets.map((s) => s.left)];
  const findings = ofWholeFile(source, typed, request);
  const text = isHost(source.syntax) ? withBlocks(source, texts) : texts[0];
  if (count === 0 || text === undefined) return { findings };
  const encoded = request.encoded && new EncodedFile(request.encoded.encodeText(text), source.syntax);
  return {
    findings,
    fixed: { text, count, findings: ofWholeFile(source.rewritten(text), left, { ...request, encoded }) },
  };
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

function wantedOf({ source, findings }: Examined, request: CheckRequest): Finding[] {
  return wanted(source, findings, request);
}
