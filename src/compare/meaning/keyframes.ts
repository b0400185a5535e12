// The body of `@keyframes`, as settings whose selectors are offsets.
// https://drafts.csswg.org/css-animations-2/#keyframe-processing
import { textOf } from "../../syntax/one-line.js";
import { readKeyframeList } from "../../syntax/selectors/parser.js";
import { NodeKind } from "../../syntax/tree.js";
import type { Context } from "./context.js";
import { type Ledger, subjectOf } from "./ledger.js";
import type { Effect, Subject } from "./meaning.js";
import { opaqueSelector } from "./selectors/selector.js";
import type { Sheet } from "./sheet.js";
import { spell } from "./spelling.js";

interface Keyframe {
  subjects: Subject[];
  declarations: { node: number; effects: Effect[] }[];
}

const EASING = /^animation-(?:timing-function|composition)$/;

/** Whether it holds just keyframes, and those just declarations. Browsers recover from anything else in several ways. */
export function isPlainKeyframes({ tree }: Sheet, atRule: number): boolean {
  for (let frame = atRule + 1; frame < tree.next(atRule); frame = tree.next(frame)) {
    if (tree.kind(frame) !== NodeKind.Rule && tree.kind(frame) !== NodeKind.Comment) return false;
    for (let node = frame + 1; node < tree.next(frame); node++) {
      if (tree.kind(node) !== NodeKind.Declaration && tree.kind(node) !== NodeKind.Comment) return false;
    }
  }
  return true;
}

export function readKeyframes(sheet: Sheet, atRule: number, context: Context, ledger: Ledger): void {
  const { tree, glossary } = sheet;
  const frames: Keyframe[] = [];
  for (let node = atRule + 1; node < tree.next(atRule); node = tree.next(node)) {
    if (tree.kind(node) === NodeKind.Rule) frames.push(readKeyframe(sheet, node, context));
  }
  // Keyframes at one offset are merged only if they ease alike. Then each must be told from the others.
  const offsets = frames.flatMap(({ subjects }) => subjects.map(({ key }) => key));
  const hasRepeats = new Set(offsets).size < offsets.length;
  for (const { subjects, declarations } of frames) {
    const easings = declarations.flatMap(({ effects }) => effects).filter(({ target }) => EASING.test(target));
    const easing =
      hasRepeats && easings.length > 0 ? `its easing, ${easings.map(({ value }) => value.key).join()}` : undefined;
    const guard = glossary.guardOf(easing === undefined ? [] : [easing]);
    let rule: number | undefined;
    for (const { node, effects } of declarations) {
      const statement = sheet.statement(node, guard, rule);
      rule = statement.rule;
      ledger.add(subjects, effects, statement);
    }
  }
}

function readKeyframe(sheet: Sheet, frame: number, context: Context): Keyframe {
  const { tree } = sheet;
  const declarations: Keyframe["declarations"] = [];
  for (let node = frame + 1; node < tree.next(frame); node++) {
    if (tree.kind(node) !== NodeKind.Declaration) continue;
    const effects = tree.isImportant(node) ? [] : sheet.effectsAt(node);
    if (effects.length === 0) sheet.drop(node);
    else declarations.push({ node, effects });
  }
  return { subjects: offsetsOf(sheet, frame, context), declarations };
}

function offsetsOf({ tree, tokens }: Sheet, frame: number, context: Context): Subject[] {
  const [from, to] = [tree.firstToken(frame), tree.preludeEnd(frame)];
  const { keyframes } = readKeyframeList(tokens, from, to);
  const plain = keyframes.filter((keyframe) => keyframe.type === "keyframe" && keyframe.range === undefined);
  if (plain.length < keyframes.length) {
    return [subjectOf(context, opaqueSelector(`?${spell(tokens, from, to)}`, textOf(tokens, from, to)))];
  }
  return keyframes.flatMap((keyframe) => {
    if (keyframe.type === "invalid") return [];
    const key = `${keyframe.percentage}%`;
    const offset = opaqueSelector(key, tokens.source.text.slice(keyframe.start, keyframe.end));
    return subjectOf(context, { ...offset, traits: [["offset", key]] });
  });
}
