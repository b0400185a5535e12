// All the mentions of one thing: those that resolve to a definition in common, even through others.
import { remember } from "../text/remember.js";
import { type Name, withoutSigil } from "./name.js";
import type { Resolver } from "./resolver.js";
import { reachable } from "./resolving/memo.js";
import { defines, type Mention, type Summary } from "./summary.js";

/** With the mention itself, in the order of files and of the text. `files` may narrow the search. */
export function referencesTo(resolver: Resolver, mention: Mention, files?: Summary[]): Mention[] {
  const ties = new Map<Mention, Mention[]>();
  const tie = (one: Mention, other: Mention): void => {
    remember(ties, one, () => []).push(other);
    remember(ties, other, () => []).push(one);
  };
  const ownDefinitions = resolver.definitionsOf(mention);
  const stem = stemOf([mention, ...ownDefinitions]);
  // Mentions of one file and block mostly share one list of definitions, which need be tied together only once.
  const tied = new Set<Mention[]>();
  for (const { mentions } of files ?? resolver.index.files.values()) {
    for (const other of mentions) {
      if (other.kind !== mention.kind || !other.key.endsWith(stem)) continue;
      const definitions = resolver.definitionsOf(other);
      for (const definition of tied.has(definitions) ? definitions.slice(0, 1) : definitions) tie(other, definition);
      tied.add(definitions);
      if (other.kind !== "less-variable" || !defines(other)) continue;
      for (const use of resolver.less.usesTakenOverBy(other)) tie(other, use);
    }
  }
  const all = [...reachable([mention], (each) => ties.get(each) ?? [])];
  return all.filter(({ summary }) => files?.includes(summary) ?? true).sort(byFileAndPlace);
}

/** The text that the names of one thing all end in. Sass's `@forward` may have put a prefix before it. */
export function stemOf(names: Name[]): string {
  const { length } = names
    .map(withoutSigil)
    .reduce((shortest, name) => (name.length < shortest.length ? name : shortest));
  return names[0].key.slice(-length);
}

function byFileAndPlace(a: Mention, b: Mention): number {
  if (a.summary === b.summary) return a.start - b.start;
  return a.summary.path < b.summary.path ? -1 : 1;
}
