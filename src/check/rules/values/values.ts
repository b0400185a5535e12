import { replacement } from "../../../mend/fix.js";
import { at } from "../../../mend/mistake.js";
import type { Range } from "../../../text/edits.js";
import { quote } from "../../../text/shorten.js";
import { nearest } from "../../../text/suggest.js";
import { functionsOf, partsOf } from "../../../vocabulary/grammar/parts.js";
import { SUBSTITUTIONS } from "../../../vocabulary/substitutions.js";
import { type Grammar, vocabulary } from "../../../vocabulary/vocabulary.js";
import type { Finding } from "../../finding.js";
import { type Advice, suggestion } from "../../fix/advice.js";
import { isComputedValue } from "../../preprocessed/computed.js";
import { callsOwnFunction } from "../../preprocessed/own-functions.js";
import { type Context, hasPluginVariable } from "../context.js";
import { findCulprit, findPluginCall, type Subject } from "./fit.js";
import { findBadGridAreas } from "./grid.js";
import { adviceFor, lacksHash } from "./hints.js";
import { editsOf, fitsMended, withEdits } from "./slips.js";
import { findSpacedCall, findSpacedCallInComputed } from "./spaced-calls.js";
import { findMisusedVariable, findUnknownUnit, findUnspacedOperator } from "./syntax.js";
import { whatItTakes } from "./takes.js";

/** The first mistake in the value of the property, descriptor or feature `name`. The range is trimmed. */
export function findValueMistake(
  context: Context,
  name: string,
  grammar: Grammar | null,
  from: number,
  to: number,
): Finding | undefined {
  const { tokens } = context;
  if (hasPluginVariable(context, from, to) || isComputedValue(tokens, name.toLowerCase(), from, to)) {
    return grammar === null ? undefined : findSpacedCallInComputed({ tokens, name, grammar, from, to });
  }
  if (callsOwnFunction(context.tree, grammar, from, to)) return undefined;
  const mistake = findUnspacedOperator(tokens, from, to) ?? findMisusedVariable(tokens, from, to);
  if (mistake || grammar === null) return mistake;
  const subject = { tokens, name, grammar, from, to };
  const culprit = findCulprit(subject, "shipped");
  if (culprit === undefined) {
    return (
      findMisspeltFunction(subject) ??
      findUnknownUnit(tokens, from, to, subject) ??
      (name.startsWith("grid") ? findBadGridAreas(tokens, from, to) : findMistakenKeyword(subject))
    );
  }
  const invalid = findCulprit(subject, "drafted");
  if (invalid === undefined) return draftValue(subject, culprit);
  return (
    findSpacedCall(subject) ??
    (lacksHash(subject, invalid) ? undefined : findUnknownUnit(tokens, from, to, subject)) ??
    invalidValue(subject, invalid)
  );
}

function spanOfCulprit({ tokens, from, to }: Subject, culprit: number): Range {
  return culprit >= to ? at(tokens, from, to) : at(tokens, culprit, tokens.after(culprit));
}

function invalidValue(subject: Subject, culprit: number): Finding {
  const { tokens, name, from, to } = subject;
  return {
    rule: "invalid-value",
    ...spanOfCulprit(subject, culprit),
    message: `Invalid value ${quote(tokens.slice(from, to))} for ${quote(name)}`,
    ...adviceFor(subject, culprit),
  };
}

function draftValue(subject: Subject, culprit: number): Finding {
  const { tokens, name, from, to } = subject;
  const isWhole = tokens.after(from) === to;
  return {
    rule: "unimplemented",
    ...spanOfCulprit(subject, culprit),
    message: `Only a draft has the value ${quote(tokens.slice(from, to))} for ${quote(name)}`,
    hint: `No current browser keeps it.${isWhole ? ` ${whatItTakes(subject.grammar)}` : ""}`,
  };
}

/** Firefox has taken this from a draft, but nearly everybody who types it means the keyword that all browsers have. */
function findMistakenKeyword({ tokens, name, from, to }: Subject): Finding | undefined {
  if (name !== "vertical-align" || from + 1 !== to || !tokens.isKeyword(from, "center")) return undefined;
  return {
    rule: "unimplemented",
    ...at(tokens, from),
    message: 'Only a draft has the value "center" for "vertical-align"',
    ...suggestion(at(tokens, from), "middle", "guess", "No browser but Firefox keeps it."),
  };
}

/** An unknown function may be a plugin's. It is reported only if the value would be right with a name close to it. */
function findMisspeltFunction(subject: Subject): Finding | undefined {
  const { tokens, grammar, to } = subject;
  const calls = pluginCallsIn(subject);
  if (calls.length === 0) return undefined;
  const [call] = calls;
  const name = tokens.lowerName(call);
  if (calls.some((other) => !tokens.nameIs(other, name))) return undefined;
  const { functions } = vocabulary();
  const finding = (advice: Advice): Finding => ({
    rule: "invalid-value",
    ...at(tokens, call),
    message: `Unknown function ${quote(`${tokens.value(call)}()`)}`,
    ...advice,
  });
  if (name.startsWith("-") && functions.includes(name.slice(1))) {
    return finding({ hint: `A function takes no sign. Write calc(-1 * ${name.slice(1)}(…)).` });
  }
  if (name.length < 3) return undefined;
  const holdsVariable = tokens.isDashedIdent(tokens.skipTrivia(call + 1, to));
  const fits = (known: string): boolean =>
    (SUBSTITUTIONS.test(known) ? known === "var" && holdsVariable : true) &&
    fitsMended(subject, calls, () => `${known}(`);
  const meant =
    nearest(name, functions, fits) ??
    functionsOf(partsOf(grammar, "shipped")).find((known) => soundsLike(name, known) && fits(known));
  if (meant === undefined) return undefined;
  const advice = { hint: `Did you mean "${meant}()"?`, fixes: [replacement(at(tokens, call), `${meant}(`, "guess")] };
  return finding(
    withEdits(
      advice,
      editsOf(subject, calls.slice(1), () => `${meant}(`),
    ),
  );
}

function pluginCallsIn({ tokens, from, to }: Subject): number[] {
  const calls: number[] = [];
  for (let call = findPluginCall(tokens, from, to); call !== undefined; call = findPluginCall(tokens, call + 1, to)) {
    calls.push(call);
  }
  return calls;
}

const SHARED_START = 5;

/** `transform()` for `translate()`, `rotation()` for `rotate()`, and `gradient()` for `linear-gradient()`. */
function soundsLike(typed: string, known: string): boolean {
  if (known.endsWith(`-${typed}`)) return typed.length > SHARED_START;
  return !typed.includes("-") && typed.length >= SHARED_START && known.startsWith(typed.slice(0, SHARED_START));
}
