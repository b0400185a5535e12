// A template may stand in another, and its text is not that of its stylesheet. So the fixes of a script are made
// to the whole file, as an editor makes them.
import { hasSameCode } from "../../hosts/scripts/edits.js";
import { hasSafeFix } from "../../mend/fix.js";
import type { Source } from "../../source/source.js";
import { applyEdits } from "../../text/edits.js";
import type { Checked } from "../checked.js";
import type { Finding } from "../finding.js";
import { apart, editsOf } from "../fix/trial.js";

/** A round may uncover more. Each parses the script again. */
const MOST_ROUNDS = 10;

export function fixScript(typed: Source, findMistakes: (script: Source) => Finding[]): Checked {
  const findings = findMistakes(typed);
  let [script, left, count] = [typed, findings, 0];
  for (let round = 0; round < MOST_ROUNDS && left.some(hasSafeFix); round++) {
    const chosen = apart(left.filter(hasSafeFix));
    const fixed = script.rewritten(applyEdits(script.text, chosen.flatMap(editsOf)));
    if (!hasSameCode(script, fixed)) break;
    [script, left] = [fixed, findMistakes(fixed)];
    count += chosen.length;
  }
  return count === 0 ? { findings } : { findings, fixed: { text: script.text, count, findings: left } };
}
