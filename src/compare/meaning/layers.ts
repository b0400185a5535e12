// Layers rank by where each is first named. https://drafts.csswg.org/css-cascade-5/#layer-ordering
import { escapeName } from "../../syntax/escapes.js";
import { TokenKind } from "../../syntax/token-kind.js";
import type { Tokens } from "../../syntax/tokens.js";
import { isWideKeyword } from "../../vocabulary/wide-keywords.js";
import type { Context } from "./context.js";
import { type Ledger, subjectOf } from "./ledger.js";
import { type Effect, type Guard, Overrides } from "./meaning.js";
import type { Sheet } from "./sheet.js";
import { opaqueValue } from "./values/value.js";

/** An import may name any layer, so it has this target too. */
export const LAYER_ORDER = "@layer";

/** Each name as the list of its parts; undefined if the prelude is not sure to be valid. */
export function layerNamesIn(tokens: Tokens, from: number, to: number): string[][] | undefined {
  const names: string[][] = [];
  for (let start = from, comma; from < to && start <= to; start = comma + 1) {
    comma = tokens.find(TokenKind.Comma, start, to);
    const first = tokens.skipTrivia(start, comma);
    const end = tokens.trimTrivia(first, comma);
    const parts: string[] = [];
    for (let token = first; token <= end; token += 2) {
      const isJoined = token + 1 === end || tokens.raw(token + 1) === ".";
      if (tokens.kind(token) !== TokenKind.Ident || !isJoined || isWideKeyword(tokens.lowerName(token))) {
        return undefined;
      }
      parts.push(escapeName(tokens.value(token)));
    }
    names.push(parts);
  }
  return names;
}

export class Layers {
  /** Each name, alone if it was named for certain, and else with its conditions. */
  private readonly named = new Set<string>();
  private anonymous = 0;

  constructor(
    private readonly sheet: Sheet,
    private readonly ledger: Ledger,
  ) {}

  /** Takes down a layer and those that it is in, and gives its full name. One without parts has no name. */
  declare(node: number, parts: string[], context: Context, guard: Guard): string {
    const { sheet, named } = this;
    const subject = subjectOf(context.withoutLayer());
    const isCertain = context.requirements.length === 0 && guard.needs.length === 0 && sheet.stretch === 0;
    let { layer } = context;
    for (const part of parts.length > 0 ? parts : [`(anonymous ${++this.anonymous})`]) {
      const [parent, name] = [layer, layer === "" ? part : `${layer}.${part}`];
      layer = sheet.glossary.abridge(name);
      const mention = isCertain ? layer : [layer, subject.key, guard.id, sheet.stretch].join("\n");
      if (named.has(layer) || named.has(mention)) continue;
      named.add(mention);
      const head = `@layer ${name.replace(/^\0\d+/, "…")}`;
      this.ledger.add([subject], [naming(layer, parent)], sheet.statement(node, guard, undefined, head));
    }
    return layer;
  }
}

function naming(layer: string, parent: string): Effect {
  const value = opaqueValue(layer);
  const origin = { name: "@layer", value, isImportant: false, overrides: Overrides.Nothing, slots: 1 };
  return { slot: `@layer ${layer}`, target: LAYER_ORDER, value, origin, traits: [["parent layer", parent]] };
}
