// The names of the project that fit at a cursor.
import { type NameKind, withoutSigil } from "../../names/name.js";
import type { Resolver } from "../../names/resolver.js";
import { type Mention, scopeAt, ScopeKind, type Summary } from "../../names/summary.js";
import { visibleNames } from "../../names/visible.js";
import type { SyntaxName } from "../../source/syntax-name.js";
import type { Cursor } from "./context.js";

export interface OfferedName {
  text: string;
  /** How many characters before the cursor's word it replaces too. */
  signLength: number;
  definition: Mention;
}

/** What the text before the word ends in, and the names that may then follow. A first group is a namespace. */
type Opening = [lead: RegExp, kinds: NameKind[], sign?: "typed" | "none"];

const OPENINGS: Partial<Record<SyntaxName, Opening[]>> = {
  scss: [
    [/(?:(?<![\w-])([\w-]+)\.)?\$$/, ["sass-variable"], "typed"],
    [/^@include\s+(?:([\w-]+)\.)?$/, ["sass-mixin"]],
    [/^@extend\s.*%$/, ["sass-placeholder"], "typed"],
    [/^@extend\s+$/, ["sass-placeholder"]],
    [/[\s:(,{]([a-z][\w-]*)\.$/i, ["sass-variable", "sass-function"]],
    [/^(?:\$?[\w-]+\s*:\s|@(?:return|if)\s)/, ["sass-function"]],
  ],
  less: [
    [/@\{$/, ["less-variable"], "none"],
    [/@$/, ["less-variable"], "typed"],
    [/^[.#]$/, ["less-mixin"], "typed"],
  ],
};

/** A long list is cut short, and asked for again as the word grows. */
export const MOST_NAMES = 200;

export function namesAt(resolver: Resolver, summary: Summary, cursor: Cursor): OfferedName[] {
  const [pattern, kinds, sign] = openingAt(cursor);
  const start = cursor.sheet.offsetInFile(cursor.start);
  const place = { summary, scope: scopeAt(summary, start), start, module: pattern?.exec(cursor.lead)?.[1] };
  const isTyped = matcherFor(cursor.word);
  const offered = new Map<string, OfferedName>();
  for (const kind of kinds) {
    for (const member of visibleNames(resolver, kind, place)) {
      if (offered.size === MOST_NAMES) break;
      if (offered.has(member.key) || !isTyped(member.name)) continue;
      const definition = member.definitions.find((each) => each.start !== start || each.summary !== summary);
      // In Less every class is a mixin, but few are meant as one.
      if (!definition || (kind === "less-mixin" && definition.body?.kind !== ScopeKind.Callable)) continue;
      const text = sign === "none" ? withoutSigil(member) : member.name;
      offered.set(member.key, { text, signLength: sign === "typed" ? 1 : 0, definition });
    }
  }
  return [...offered.values()];
}

function openingAt({ sheet, lead, word, call, property }: Cursor): [RegExp | undefined, NameKind[], Opening[2]?] {
  if ((call === "var" && /\(\s*$/.test(lead)) || word.startsWith("--")) return [undefined, ["custom-property"]];
  const opening = OPENINGS[sheet.syntax]?.find(([pattern]) => pattern.test(lead));
  const isAnimation =
    /^(?:-\w+-)?animation(?:-name)?$/.test(property ?? "") && call === undefined && /[\s:,]$/.test(lead);
  return isAnimation ? [undefined, ["keyframes"]] : (opening ?? [undefined, []]);
}

/** Whether a name has the typed letters in their order, as editors match them. */
export function matcherFor(typed: string): (name: string) => boolean {
  const letters = [...typed.toLowerCase()];
  return (name) => {
    const lower = name.toLowerCase();
    let at = 0;
    return letters.every((letter) => (at = lower.indexOf(letter, at) + 1) > 0);
  };
}
