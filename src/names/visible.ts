// The names that can be written at a place, for completion and for "did you mean".
import { isBuilt, isPageWide, type NameKind, nameOf } from "./name.js";
import type { Resolver } from "./resolver.js";
import type { Member } from "./resolving/sass-modules.js";
import { type Link, localScopes, type Mention, Role, type Scope, type Summary } from "./summary.js";

export interface Place {
  summary: Summary;
  scope: Scope;
  start: number;
  /** The Sass module that is asked. */
  module?: string | Link;
}

/** The nearest come first. A name may come more than once. */
export function* visibleNames(resolver: Resolver, kind: NameKind, place: Place): Generator<Member> {
  const { summary, module } = place;
  if (module !== undefined) {
    const members = resolver.sass.moduleOf(summary, module)?.members.values() ?? [];
    for (const member of members) if (member.kind === kind) yield member;
    return;
  }
  const holds = ({ holdsFrom = 0 }: Mention): boolean => holdsFrom <= place.start;
  for (const scope of localScopes(place.scope)) yield* definedIn(scope, kind, holds);
  yield* definedIn(summary.scopes[0], kind);
  for (const file of filesSeenFrom(resolver, kind, summary)) {
    if (file !== summary) yield* definedIn(file.scopes[0], kind);
  }
  for (const { members } of resolver.sass.borrowedBy(summary)) {
    for (const member of members.values()) if (member.kind === kind) yield member;
  }
}

/** A file that neither imports nor is imported may get its names from a bundler. */
function filesSeenFrom({ index, imports }: Resolver, kind: NameKind, file: Summary): Iterable<Summary> {
  const standsAlone = !imports.isImported(file) && file.links.every(({ url }) => url.startsWith("sass:"));
  const seesAll = standsAlone || kind === "sass-placeholder" || isPageWide(nameOf(kind, ""));
  return seesAll ? index.files.values() : imports.withPartners(file);
}

function* definedIn(scope: Scope, kind: NameKind, holds?: (definition: Mention) => boolean): Generator<Member> {
  for (const all of scope.definitions?.values() ?? []) {
    const [first] = all;
    if (first.kind !== kind || isBuilt(first) || (holds && !holds(first))) continue;
    const definitions = all.filter(({ role }) => role !== Role.PossibleDefinition);
    if (definitions.length > 0) yield { kind, name: first.name, key: first.key, definitions };
  }
}
