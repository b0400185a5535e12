// The at-rules that group no style rules. Each is one effect, whose value stands for all that it holds.
import { isDefinition, isKeyframes, isPageMargin } from "../../syntax/at-rules.js";
import { escapeString } from "../../syntax/escapes.js";
import { textOf } from "../../syntax/one-line.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { NodeKind } from "../../syntax/tree.js";
import { findMismatch } from "../../vocabulary/grammar/matcher.js";
import { lookUp, vocabulary } from "../../vocabulary/vocabulary.js";
import { requirementsOf } from "./conditions.js";
import type { Context } from "./context.js";
import { declarationAt, verbatimEffect } from "./declarations.js";
import { descriptorEffect } from "./descriptors.js";
import { isPlainKeyframes, readKeyframes } from "./keyframes.js";
import { LAYER_ORDER } from "./layers.js";
import { Ledger, subjectOf } from "./ledger.js";
import { ANYTHING, type Effect, type Meaning, Overrides } from "./meaning.js";
import type { Sheet } from "./sheet.js";
import { addressOf, spell } from "./spelling.js";
import type { Traits } from "./traits.js";
import { opaqueValue } from "./values/value.js";

interface Definition {
  name: string;
  slot: string;
  target: string;
  overrides?: Overrides;
  body?: Meaning;
  traits?: Traits;
}

/** What tells one face from another. */
const FACE_DESCRIPTORS = ["font-family", "font-weight", "font-style", "unicode-range"];

export function definitionAt(sheet: Sheet, node: number, context: Context): Effect {
  const { tree, tokens } = sheet;
  if (tree.kind(node) !== NodeKind.AtRule) return foreignEffect(sheet, node);
  const name = tokens.lowerName(tree.firstToken(node));
  const prelude = sheet.glossary.abridge(spell(tokens, ...sheet.preludeOf(node)));
  const slot = `@${name} ${prelude}`;
  if (!tree.hasBlock(node)) {
    if (name === "import") {
      return effectOf(sheet, { name, slot: `@import ${importOf(sheet, node)}`, target: LAYER_ORDER });
    }
    return effectOf(sheet, {
      name,
      slot: name === "namespace" ? `@namespace ${namespaceOf(sheet, node)}` : slot,
      target: `@${name}`,
    });
  }
  const inside = context.inDefinition(sheet.headOf(node));
  if (isKeyframes(name)) {
    return isPlainKeyframes(sheet, node) ? keyframes(sheet, node, name, inside) : foreignEffect(sheet, node);
  }
  const body = readBody(sheet, node, name, inside);
  if (name === "font-face") return fontFace(sheet, body, prelude);
  // One name may have several spellings, and `@page :first` and `@page :left` style the same page.
  const isNamed = isDefinition(name) && name !== "page" && /^--[\w-]+$/.test(prelude);
  return effectOf(sheet, {
    name,
    slot: `${slot}{`,
    target: `@${name}`,
    body,
    traits: isNamed ? [["name", prelude]] : [],
  });
}

/** A statement that is not understood at all. A template's tag may switch all that follows on or off. */
export function foreignEffect(sheet: Sheet, node: number): Effect {
  sheet.stretch++;
  const slot = `?${sheet.glossary.abridge(sheet.spellingOf(node))}`;
  return effectOf(sheet, { name: "", slot, target: ANYTHING });
}

/** What to call a statement that has this effect. */
export function labelOf(sheet: Sheet, node: number, { body, origin }: Effect): string {
  const { tree, tokens } = sheet;
  const textAt = (statement: number): string => textOf(tokens, tree.firstToken(statement), tree.contentEnd(statement));
  if (body === undefined) return textAt(node);
  if (origin.name !== "@font-face") return sheet.headOf(node);
  const [descriptors] = body.values();
  const settings = FACE_DESCRIPTORS.slice(0, -1).flatMap((name) => descriptors?.get(name) ?? []);
  return `${sheet.headOf(node)} { ${settings.map(({ statement }) => textAt(statement.node)).join("; ")} }`;
}

function effectOf(
  { glossary }: Sheet,
  { name, slot, target, overrides = Overrides.Nothing, body, traits }: Definition,
): Effect {
  const value = opaqueValue(body ? glossary.abridge(`${slot}${keyOfBody(body)}`) : slot);
  return {
    slot,
    target,
    value,
    body,
    traits,
    origin: { name: `@${name}`, value, isImportant: false, overrides, slots: 1 },
  };
}

/** Equal keys mean equal bodies. Bodies with other keys are compared setting by setting. */
function keyOfBody(body: Meaning): string {
  const settings = [...body.values()].flatMap((slots) => [...slots.values()].flat());
  return settings
    .sort((a, b) => a.statement.order - b.statement.order)
    .map(({ subject, effect, statement: { guard } }) =>
      [subject.key, effect.slot, effect.value.key, effect.origin.isImportant, guard.id].join("\n"),
    )
    .join("\n");
}

function keyframes(sheet: Sheet, node: number, name: string, context: Context): Effect {
  const { tokens } = sheet;
  const [from, to] = sheet.preludeOf(node);
  const isNamed = findMismatch(tokens, from, to, vocabulary().preludes.keyframes, "shipped") === undefined;
  const animation = isNamed ? escapeString(tokens.value(from)) : `?${spell(tokens, from, to)}`;
  const ledger = new Ledger(sheet.allowance);
  readKeyframes(sheet, node, context, ledger);
  const [slot, target] = [`@${name} ${animation}`, `@keyframes ${animation}`];
  return effectOf(sheet, { name, slot, target, overrides: Overrides.All, body: ledger.close() });
}

/** Faces add up to a family. Of two with one weight and style, the later is tried first. */
function fontFace(sheet: Sheet, body: Meaning, prelude: string): Effect {
  const [descriptors] = body.values();
  const [family, weight, style, range] = FACE_DESCRIPTORS.map((name) => {
    const settings = descriptors?.get(name) ?? [];
    return settings.length === 1 ? settings[0].effect.value : undefined;
  });
  const traits: Traits = [];
  if (family?.terms.length === 1 && family.terms[0].type === "string") {
    traits.push(["family", family.key.toLowerCase()]);
  }
  if (weight && /^[1-9]00'$/.test(weight.key)) traits.push(["font weight", weight.key]);
  if (style && /^\?(?:normal|italic)$/.test(style.key)) traits.push(["font style", style.key]);
  const slot = ["@font-face", prelude, ...[family, weight, style, range].map((value) => value?.key)].join("\n");
  return effectOf(sheet, { name: "font-face", slot, target: "@font-face", overrides: Overrides.Repeats, body, traits });
}

function readBody(sheet: Sheet, parent: number, atRule: string, context: Context): Meaning {
  const { tree } = sheet;
  const ledger = new Ledger(sheet.allowance);
  const [subjects, guard] = [[subjectOf(context)], sheet.glossary.guardOf([])];
  for (let node = parent + 1; node < tree.next(parent); node = tree.next(node)) {
    const kind = tree.kind(node);
    if (kind === NodeKind.Declaration) {
      ledger.add(subjects, declaredIn(sheet, node, atRule), sheet.statement(node, guard));
    } else if (kind !== NodeKind.Comment) {
      const effect = kind === NodeKind.Rule ? innerRule(sheet, node, context) : definitionAt(sheet, node, context);
      // What is not understood may depend on its place among the declarations.
      const isMargin = isPageMargin(effect.origin.name.slice(1));
      const head = labelOf(sheet, node, effect);
      ledger.add(
        subjects,
        [isMargin ? effect : { ...effect, target: ANYTHING }],
        sheet.statement(node, guard, undefined, head),
      );
    }
  }
  return ledger.close();
}

function innerRule(sheet: Sheet, node: number, context: Context): Effect {
  const { tree, tokens } = sheet;
  const slot = `${sheet.glossary.abridge(spell(tokens, tree.firstToken(node), tree.preludeEnd(node)))}{`;
  return effectOf(sheet, {
    name: "",
    slot,
    target: ANYTHING,
    body: readBody(sheet, node, "", context.inDefinition(sheet.headOf(node))),
  });
}

function declaredIn(sheet: Sheet, node: number, atRule: string): Effect[] {
  const declaration = declarationAt(sheet.tree, node);
  const { name } = declaration;
  if (sheet.queried.has(node)) return [verbatimEffect(declaration)];
  const isOfPage = lookUp(vocabulary().atRules.page, name) !== undefined && !name.startsWith("margin");
  if (!isPageMargin(atRule) && (atRule !== "page" || isOfPage)) return [descriptorEffect(atRule, declaration)];
  const effects = sheet.effectsAt(node);
  if (effects.length === 0) sheet.drop(node);
  return effects;
}

/** https://drafts.csswg.org/css-cascade-5/#at-import */
function importOf(sheet: Sheet, node: number): string {
  const { tokens } = sheet;
  const [from, to] = sheet.preludeOf(node);
  const address = addressOf(tokens, from);
  if (address === undefined) return `?${spell(tokens, from, to)}`;
  const parts = [escapeString(address)];
  let token = tokens.skipTrivia(tokens.after(from), to);
  for (const word of ["layer", "supports"]) {
    if (token >= to || !tokens.nameIs(token, word)) continue;
    parts.push(spell(tokens, token, tokens.after(token)));
    token = tokens.skipTrivia(tokens.after(token), to);
  }
  return [...parts, ...requirementsOf(tokens, Math.min(token, to), to, "media").map(({ key }) => key)].join(" ");
}

function namespaceOf(sheet: Sheet, node: number): string {
  const { tokens } = sheet;
  const [from, to] = sheet.preludeOf(node);
  const last = tokens.kind(from) === TokenKind.Ident ? tokens.skipTrivia(from + 1, to) : from;
  const address = tokens.after(last) === to ? addressOf(tokens, last) : undefined;
  return address === undefined ? `?${spell(tokens, from, to)}` : spell(tokens, from, last) + escapeString(address);
}
