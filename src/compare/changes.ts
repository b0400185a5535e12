// A difference is one of longhands. Here it becomes changes to the declarations that were typed.
import { remember } from "../text/remember.js";
import { shorten } from "../text/shorten.js";
import type { Change, ChangeSide } from "./change.js";
import type { Difference, Edit } from "./difference/difference.js";
import type { Move } from "./difference/moves.js";
import type { Guard, Setting } from "./meaning/meaning.js";
import type { Side } from "./side.js";

/** Enough to see why two rules differ, and a bound on the output for a huge list. */
const MOST_NEEDS = 8;
const LONGEST_NEED = 100;

export function changesOf({ edits, moves }: Difference, before: Side, after: Side): Change[] {
  const groups = groupByStatement(edits);
  const all = [...groups.map(([edit]) => edit), ...moves.flatMap(({ pair, rival }) => [pair, rival])];
  before.tryMap(all.flatMap((edit) => edit.before ?? []));
  after.tryMap(all.flatMap((edit) => edit.after ?? []));
  const changes = [
    ...groups.map((group) => changeOfEdits(group, before, after)),
    ...moves.map((move) => changeOfMove(move, before, after)),
  ];
  // What is gone has no place in the new text. Its share of the way through the old one is near enough.
  const rankOf = (change: Change): number =>
    change.after ? after.progressAt(change.after.start) : change.before ? before.progressAt(change.before.start) : 0;
  return changes.sort((a, b) => rankOf(a) - rankOf(b));
}

/** The edits of one subject that come from the same declarations. */
function groupByStatement(edits: Edit[]): Edit[][] {
  const groups = new Map<string, Edit[]>();
  const replaced = new Set<string>();
  const keyOf = ({ subject }: Setting, before?: Setting, after?: Setting): string =>
    `${before?.statement.order} ${after?.statement.order} ${subject.key}`;
  for (const { before, after } of edits) {
    if (before && after) replaced.add(keyOf(before, before)).add(keyOf(after, undefined, after));
  }
  for (const edit of edits) {
    const key = keyOf(settingOf(edit), edit.before, edit.after);
    // A declaration that is shown in place of another need not be shown again for its other longhands.
    if (!replaced.has(key)) remember(groups, key, () => []).push(edit);
  }
  return [...groups.values()];
}

function settingOf(edit: Edit): Setting {
  return edit.after ?? edit.before;
}

function changeOfEdits(edits: Edit[], beforeSide: Side, afterSide: Side): Change {
  const [{ before, after, isWholeRule }] = edits;
  const setting = settingOf(edits[0]);
  const { subject, statement, effect } = setting;
  if (before && after) {
    const property = statement.head === undefined ? commonProperty(before, after) : undefined;
    const describe = (side: Side, own: Setting, other: Setting): ChangeSide => ({
      ...(property !== undefined && own.effect.origin.name !== property && { property: own.effect.origin.name }),
      ...side.describe(own),
      ...(own.statement.guard !== other.statement.guard && {
        needs: needsBeyond(own.statement.guard, other.statement.guard),
      }),
    });
    return {
      kind: "changed",
      ...placeOf(setting),
      ...(property !== undefined && { property }),
      before: describe(beforeSide, before, after),
      after: describe(afterSide, after, before),
    };
  }
  const isFallback = statement.head === undefined && edits.every((edit) => edit.isFallback);
  const isPartial = !isWholeRule && !isFallback && edits.length < effect.origin.slots;
  return {
    kind: after ? "added" : "removed",
    ...placeOf(setting),
    ...(after ? { after: afterSide.describe(setting) } : { before: beforeSide.describe(setting) }),
    ...(isPartial && { longhands: edits.map((edit) => settingOf(edit).effect.target) }),
    ...(isFallback && { fallback: true }),
    ...(isWholeRule && subject.selector && { wholeRule: true }),
  };
}

/** The narrower of the two, which is what has changed. */
function commonProperty({ effect: { origin: was } }: Setting, { effect: { origin: is } }: Setting): string {
  return was.slots < is.slots ? was.name : is.name;
}

const extraNeeds = new WeakMap<Guard, Map<Guard, string[]>>();

/** Remembered, since each selector of a list asks, and the answer is as long as the list. */
function needsBeyond(guard: Guard, other: Guard): string[] {
  const known = extraNeeds.get(guard) ?? new Map<Guard, string[]>();
  extraNeeds.set(guard, known);
  return remember(known, other, () => {
    const shared = new Set(other.needs);
    const extra = guard.needs.filter((need) => !shared.has(need)).slice(0, MOST_NEEDS);
    return extra.map((need) => shorten(need, LONGEST_NEED).replaceAll("\0", ""));
  });
}

function changeOfMove({ pair, rival }: Move, before: Side, after: Side): Change {
  const [was, is] = [pair.before.effect.origin.name, pair.after.effect.origin.name];
  return {
    kind: "reordered",
    ...placeOf(pair.after),
    before: { ...(was !== is && { property: was }), ...before.describe(pair.before) },
    after: after.describe(pair.after),
    other: { ...placeOf(rival.after), ...after.describe(rival.after) },
    wins: pair.after.statement.order > rival.after.statement.order,
  };
}

function placeOf({ subject, statement, effect }: Setting): Pick<Change, "atRules" | "selector" | "property"> {
  return {
    atRules: subject.context.heads,
    ...(subject.selector && { selector: subject.selector.text }),
    ...(statement.head === undefined && { property: effect.origin.name }),
  };
}
