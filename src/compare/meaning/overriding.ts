// Which settings of one slot can never win.
import { isEstablished } from "./baseline.js";
import { type Effect, Overrides, type Setting } from "./meaning.js";
import { Age, ageOf, shapeOf } from "./values/age.js";
import { Verdict } from "./values/verdict.js";

/** Nobody writes more fallbacks than this. A setting that only a later survivor overrides is kept, which is safe. */
const MOST_CONSULTED = 16;

/** Takes the settings of one slot of one subject in order, and leaves out those that another overrides. */
export function withoutOverridden(settings: Setting[]): Setting[] {
  const latestFirst = settings.toReversed();
  const isImportant = ({ effect }: Setting): boolean => effect.origin.isImportant;
  const survivors: Setting[] = [];
  for (const setting of [...latestFirst.filter(isImportant), ...latestFirst.filter((other) => !isImportant(other))]) {
    if (!survivors.slice(0, MOST_CONSULTED).some((winner) => overrides(winner, setting))) survivors.push(setting);
  }
  return survivors.reverse();
}

function overrides(winner: Setting, loser: Setting): boolean {
  const { guard, stretch } = winner.statement;
  if (stretch !== loser.statement.stretch) return false;
  if (guard !== loser.statement.guard && guard.needs.length > 0) return false;
  const reach = winner.effect.origin.overrides;
  if (reach === Overrides.Nothing || reach === Overrides.All) return reach === Overrides.All;
  if (winner.effect.value.key === loser.effect.value.key) return true;
  return reach === Overrides.AllButFallbacks && !isFallback(loser.effect, winner.effect);
}

/** Whether some browser may keep the one and drop the other. */
function isFallback({ origin: earlier }: Effect, { origin: later, target, value }: Effect): boolean {
  const isRepeated = earlier.name === later.name;
  if (isRepeated && earlier.value.verdict <= Verdict.Substituted && shapeOf(earlier.value) === shapeOf(later.value)) {
    return false;
  }
  if (!isRepeated && !isEstablished(later.name)) return true;
  // To set one property twice is how a fallback is written, so there the oldest browsers count too.
  return ageOf(target, value) < (isRepeated ? Age.Original : Age.Established);
}
