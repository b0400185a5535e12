// Which fixes are safe. Whoever finds a mistake only proposes its fix; here each proposal must meet four conditions,
// or it becomes a guess:
//
// 1. All that works now still works.                        working.ts
// 2. No other edit of that size gives another meaning.      rivals.ts
// 3. Nothing suggests that the text is meant.               intent.ts, overriding.ts
// 4. The characters are known.                              characters.ts
import { hasSafeFix } from "../../mend/fix.js";
import type { Finding } from "../finding.js";
import type { CheckRequest } from "../request.js";
import { wanted } from "../wanted.js";
import { restsOnDoubtfulBytes } from "./characters.js";
import { Intent } from "./intent.js";
import { overridingOwnBlock } from "./overriding.js";
import { withRepeats } from "./repeats.js";
import { withRivals } from "./rivals.js";
import { type Examined, type Examiner, Trial } from "./trial.js";
import { breakingWhatWorks } from "./working.js";

/** Each try checks the whole stylesheet again. Fixes that are not settled by then all become guesses. */
const MOST_TRIES = 12;
/** Each repeat of a slip within a statement takes a try. */
const MOST_REPEATS = 9;

/** Turns the proposals that are not safe into guesses. Gives the trial of the others, if there are any. */
export function decide(typed: Examined, request: CheckRequest, examine: Examiner): Trial | undefined {
  const proposed = wanted(typed.source, typed.findings.filter(hasSafeFix), request);
  if (proposed.length === 0) return undefined;
  const isDoubtful = restsOnDoubtfulBytes(request.encoded);
  const ruledOutIn = ({ source, statements }: Examined): ((finding: Finding) => boolean) => {
    const intent = new Intent(statements);
    return (finding) => intent.looksMeant(finding) || isDoubtful(finding, source);
  };
  proposed.filter(ruledOutIn(typed)).forEach(demote);

  for (let tries = 1; proposed.some(hasSafeFix); tries++) {
    const trial = new Trial(typed, proposed.filter(hasSafeFix), examine);
    const { extended, unexplained } = withRepeats(trial, ruledOutIn(trial.after));
    const failed = [...unexplained, ...breakingWhatWorks(trial), ...withRivals(trial), ...overridingOwnBlock(trial)];
    if (failed.length === 0 && extended.length === 0) return trial;
    failed.forEach(demote);
    if (tries >= MOST_REPEATS) extended.forEach(demote);
    if (tries >= MOST_TRIES) proposed.forEach(demote);
  }
  return undefined;
}

function demote(finding: Finding): void {
  finding.fixes &&= finding.fixes.map((fix) => ({ ...fix, safe: false }));
}
