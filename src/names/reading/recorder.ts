import type { Range } from "../../text/edits.js";
import { remember } from "../../text/remember.js";
import { shorten } from "../../text/shorten.js";
import { isPageWide, type Name, type NameKind, nameOf } from "../name.js";
import {
  defines,
  type Link,
  type LinkKind,
  type Mention,
  type Role,
  type Scope,
  ScopeKind,
  type Summary,
} from "../summary.js";

/** Enough for a hover. */
const LONGEST_VALUE = 200;

/** An editor brings a new name with each key. */
const MOST_SHARED_NAMES = 100_000;

const sharedNames = new Map<string, Name>();

/** Writes the summary of a file while its stylesheets are read. Takes offsets of the one that is being read. */
export class Recorder {
  readonly top: Scope = { kind: ScopeKind.Top, parent: undefined, start: 0, end: Infinity };
  scope = this.top;
  /** Gives the offset in the file. */
  typedAt = (offset: number): number => offset;
  private readonly summary: Summary;

  constructor(path: string) {
    this.summary = { path, mentions: [], links: [], scopes: [this.top] };
  }

  mention(kind: NameKind, written: string, role: Role, range: Range, scope = this.scope): Mention {
    const { summary, top } = this;
    const known = sharedName(kind, written);
    const [start, end] = [this.typedAt(range.start), this.typedAt(range.end)];
    const { name, key } = known;
    const mention: Mention = { kind, name, key, role, start, end, summary, scope: isPageWide(known) ? top : scope };
    summary.mentions.push(mention);
    if (defines(mention)) {
      const definitions = (mention.scope.definitions ??= new Map<string, Mention[]>());
      remember(definitions, key, () => []).push(mention);
    }
    return mention;
  }

  setValue(definition: Mention, text: string): void {
    definition.value = copyOf(shorten(text, LONGEST_VALUE));
  }

  /** The present scope is the body of these. */
  setOwners(definitions: Mention[]): void {
    if (definitions.length > 0) this.scope.owners = definitions;
    for (const definition of definitions) definition.body = this.scope;
  }

  link(kind: LinkKind, language: Link["language"], url: string, range: Range): Link {
    const [start, end] = [this.typedAt(range.start), this.typedAt(range.end)];
    const link: Link = { kind, language, url: copyOf(url), start, end, summary: this.summary };
    this.summary.links.push(link);
    if (kind !== "import") return link;
    for (let scope = this.scope; scope.parent; scope = scope.parent) scope.holdsImport = true;
    return link;
  }

  /** All that `read` records is in a new scope. */
  inScope(kind: ScopeKind, range: Range, read: (scope: Scope) => void): void {
    const parent = this.scope;
    this.scope = { kind, parent, start: this.typedAt(range.start), end: this.typedAt(range.end) };
    this.summary.scopes.push(this.scope);
    read(this.scope);
    this.scope = parent;
  }

  finish(): Summary {
    const { mentions, links, scopes } = this.summary;
    for (const list of [mentions, links, scopes]) list.sort((a, b) => a.start - b.start);
    return this.summary;
  }
}

/** Most names are written in many files, which can share one copy. */
function sharedName(kind: NameKind, written: string): Name {
  const known = sharedNames.get(written);
  if (known?.kind === kind) return known;
  if (sharedNames.size === MOST_SHARED_NAMES) sharedNames.clear();
  const name = nameOf(kind, copyOf(written));
  sharedNames.set(name.name, name);
  return name;
}

/** A slice of a text keeps all of that alive, so a summary holds copies. */
export function copyOf(slice: string): string {
  return Buffer.from(slice).toString();
}
