import type { Allowance } from "./allowance.js";
import type { Context } from "./context.js";
import type { Effect, Meaning, Setting, Statement, Subject } from "./meaning.js";
import { withoutOverridden } from "./overriding.js";
import type { Selector } from "./selectors/selector.js";

export function subjectOf(context: Context, selector?: Selector): Subject {
  return { key: `${context.key}{${selector?.key ?? ""}`, context, selector };
}

/** Takes down settings in their order of appearance, and gives their meaning. */
export class Ledger {
  private readonly meaning: Meaning = new Map();
  private readonly contested: Setting[][] = [];

  constructor(private readonly allowance: Allowance) {}

  add(subjects: Subject[], effects: Effect[], statement: Statement): void {
    this.allowance.spend(subjects.length * effects.length);
    for (const subject of subjects) {
      let slots = this.meaning.get(subject.key);
      if (slots === undefined) this.meaning.set(subject.key, (slots = new Map<string, Setting[]>()));
      for (const effect of effects) {
        const setting = { subject, effect, statement };
        const settings = slots.get(effect.slot);
        if (settings === undefined) slots.set(effect.slot, [setting]);
        else if (settings.push(setting) === 2) this.contested.push(settings);
      }
    }
  }

  close(): Meaning {
    for (const settings of this.contested) {
      for (const survivor of withoutOverridden(settings.splice(0))) settings.push(survivor);
    }
    return this.meaning;
  }
}
