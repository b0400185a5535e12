// Whether a declaration may be there for the browsers that drop a later one.
import { syntaxOf } from "../../syntax/syntaxes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import type { SyntaxTree } from "../../syntax/tree.js";
import { keeps, keptFrom, rankOf, type Release } from "../../vocabulary/browsers.js";
import { holdsVendorName } from "../../vocabulary/extensions.js";
import { vocabulary } from "../../vocabulary/vocabulary.js";
import { valueUses } from "../browsers/features.js";
import { isComputedValue } from "../preprocessed/computed.js";
import { type Context, hasPluginVariable } from "../rules/context.js";
import { findCulprit } from "../rules/values/fit.js";

/** The range of the value is trimmed. */
interface Declaration {
  name: string;
  value: string;
  from: number;
  to: number;
  /** A compiler or a plugin has yet to make the value. */
  isComputed: boolean;
}

/** Nobody writes a fallback for a browser older than these. */
const OLDEST_OF_TODAYS: Release[] = [
  { browser: "chrome", version: "30" },
  { browser: "firefox", version: "30" },
  { browser: "safari", version: "7" },
];
const OLDEST: Release[] = [...OLDEST_OF_TODAYS, { browser: "ie", version: "7" }];

/** The properties that took fewer words at first. */
const LENGTHENED =
  /^(?:overflow|(?:align|justify)-\w+|background-(?:position(?:-[xy])?|repeat)|text-(?:decoration|indent|overflow|transform)|font-style|font-variant|transform-origin)$/;
/** In any other property, a list or a `/` may have come later. */
const ALWAYS_LISTED = /^(?:font|transition|animation|grid)|shadow$/;

/** `laterNode` sets the property of `earlierNode`, itself or as a shorthand. */
export function mayBeFallback(context: Context, earlierNode: number, laterNode: number): boolean {
  const { tree, tokens } = context;
  const [earlier, later] = [earlierNode, laterNode].map((node) => declarationAt(context, node));
  if (earlier.name === later.name && earlier.value === later.value) {
    return later.isComputed && setsVariable(tree, earlierNode, laterNode);
  }
  if (later.isComputed) return true;
  if (earlier.name !== later.name && isNewerProperty(earlier, later)) return true;
  // Whatever browser has `var()` keeps any value with it. But a twin with a prefix is a tool's work, and none to undo.
  if (holdsVariable(earlier) && holdsVariable(later)) {
    return [earlier, later].some(({ value }) => holdsVendorName(value));
  }
  if (earlier.name === later.name) return isNewerForm(tokens, earlier, later) || mayBeDropped(tokens, earlier, later);
  if (/-(?:color|image)$/.test(earlier.name)) return mayBeDropped(tokens, earlier, later);
  // Of a shorthand, only the parts that the longhand could stand in for matter.
  return partsOf(tokens, later).some(
    (part) => !holdsVariable(part) && fits(tokens, earlier.name, part) && mayBeDropped(tokens, earlier, part),
  );
}

function declarationAt(context: Context, node: number): Declaration {
  const { tree, tokens } = context;
  const name = tokens.lowerName(tree.firstToken(node));
  const from = tokens.skipTrivia(tree.colon(node) + 1, tree.valueEnd(node));
  const to = tokens.trimTrivia(from, tree.valueEnd(node));
  const isComputed = hasPluginVariable(context, from, to) || isComputedValue(tokens, name, from, to);
  return { name, value: tokens.slice(from, to), from, to, isComputed };
}

function partsOf(tokens: Tokens, whole: Declaration): Declaration[] {
  const parts: Declaration[] = [];
  for (let from = whole.from; from < whole.to; from = tokens.skipTrivia(tokens.after(from), whole.to)) {
    parts.push({ ...whole, from, to: tokens.after(from), value: tokens.slice(from, tokens.after(from)) });
  }
  return parts;
}

function setsVariable(tree: SyntaxTree, fromNode: number, toNode: number): boolean {
  for (let node = fromNode; node < toNode; node++) {
    if (syntaxOf(tree.tokens).isVariable(tree.tokens, tree.firstToken(node))) return true;
  }
  return false;
}

function holdsVariable({ value }: Declaration): boolean {
  return /(?<![\w-])var\(/i.test(value);
}

function fits(tokens: Tokens, name: string, { from, to }: Declaration): boolean {
  const grammar = vocabulary().properties[name];
  return grammar !== null && findCulprit({ tokens, name, grammar, from, to }, "shipped") === undefined;
}

/** `top` and then `inset`. Internet Explorer is left out, as MDN has it take `flex-shrink` before `flex`. */
function isNewerProperty(earlier: Declaration, later: Declaration): boolean {
  return dropsOnlyLater([earlier.name], [later.name], OLDEST_OF_TODAYS);
}

/** `underline`, and then `underline dotted`; or a vendor's value, and then the standard one. */
function isNewerForm(tokens: Tokens, earlier: Declaration, later: Declaration): boolean {
  if (later.value.startsWith(`${earlier.value} `) || (!earlier.isComputed && holdsVendorName(earlier.value))) {
    return true;
  }
  // SVG had the property before it had `auto`.
  if (later.name === "pointer-events" && /^visiblepainted$/i.test(earlier.value)) return true;
  const [before, after] = [earlier, later].map((declaration) => partsOf(tokens, declaration).map(({ value }) => value));
  if (LENGTHENED.test(later.name) && after.length > before.length) return true;
  return (
    !ALWAYS_LISTED.test(later.name) && [",", "/"].some((joint) => after.includes(joint) && !before.includes(joint))
  );
}

/** MDN does not list every form that a function has had, so most functions may be dropped. */
function mayBeDropped(tokens: Tokens, earlier: Declaration, later: Declaration): boolean {
  const { name, value, from, to } = later;
  for (let token = from; token < to; token++) {
    if (tokens.kind(token) === TokenKind.Function && !/^(?:url|rgb)$/.test(tokens.lowerName(token))) return true;
  }
  if (holdsVendorName(value) || (name === earlier.name && !fits(tokens, name, later))) return true;
  return dropsOnlyLater([earlier.name, ...featuresOf(tokens, earlier)], featuresOf(tokens, later), OLDEST);
}

function featuresOf(tokens: Tokens, { name, from, to, isComputed }: Declaration): string[] {
  return isComputed ? [] : valueUses(tokens, name, from, to).map(({ feature }) => feature);
}

/** Whether a browser drops one of `later`, in its first version with all of `earlier` or in its latest. */
function dropsOnlyLater(earlier: string[], later: string[], browsers: Release[]): boolean {
  return browsers.some(({ browser, version: oldest }) => {
    const versions = [oldest, ...earlier.flatMap((feature) => keptFrom(browser, feature) ?? [])];
    const first = versions.reduce((a, b) => (rankOf(a) < rankOf(b) ? b : a));
    return [first, "latest"].some((version) => {
      const isKept = (feature: string): boolean => keeps({ browser, version }, feature);
      return earlier.every(isKept) && !later.every(isKept);
    });
  });
}
