// What a Sass module offers: https://sass-lang.com/documentation/at-rules/use/ and …/forward/
import { isPageWide, isPrivate, type Name, type NameKind, nameOf, respelt, withoutSigil } from "../name.js";
import type { NameIndex } from "../name-index.js";
import type { Link, Mention, Summary } from "../summary.js";
import type { ImportGraph } from "./imports.js";

/** A name as a module offers it, which a `@forward` may have given a prefix. One that is built in has no definition. */
export interface Member extends Name {
  definitions: Mention[];
}

export interface Module {
  members: Map<string, Member>;
  /** Some of it could not be read, so it may have any other member. */
  isIncomplete: boolean;
}

/** The functions of these are not listed, as no call is ever reported. https://sass-lang.com/documentation/modules/ */
const BUILT_IN: Partial<Record<string, [NameKind, string]>> = {
  "sass:math": ["sass-variable", "$e $epsilon $max-number $max-safe-integer $min-number $min-safe-integer $pi"],
  "sass:meta": ["sass-mixin", "apply load-css"],
};

/** No real library forwards through more files in a row, and each takes room on the stack. */
const DEEPEST_FORWARD = 200;

const UNKNOWN: Module = { members: new Map(), isIncomplete: true };

export class SassModules {
  private readonly modules = new Map<Summary, Module>();
  private depth = 0;

  constructor(
    private readonly index: NameIndex,
    private readonly imports: ImportGraph,
  ) {}

  /** The module that a `@use` or a `@forward` loads. */
  loadedBy(link: Link): Module {
    if (link.url.startsWith("sass:")) return builtIn(link.url);
    const file = this.index.targetsOf(link)?.at(0);
    if (file === undefined || this.depth > DEEPEST_FORWARD) return UNKNOWN;
    if (!this.modules.has(file)) {
      // Sass refuses a circle.
      this.modules.set(file, UNKNOWN);
      this.depth++;
      this.modules.set(file, this.gather(file));
      this.depth--;
    }
    return this.modules.get(file) ?? UNKNOWN;
  }

  /** What a `@forward` passes on. */
  forwardedBy(link: Link): Member[] {
    const { prefix, shown, hidden } = link;
    return [...this.loadedBy(link).members.values()]
      .map((member) => (prefix ? { ...member, ...respelt(member, prefix + withoutSigil(member)) } : member))
      .filter(({ key }) => (shown?.includes(key) ?? true) && !hidden?.includes(key));
  }

  private gather(entry: Summary): Module {
    const module: Module = { members: new Map(), isIncomplete: false };
    for (const file of this.imports.withImported([entry])) {
      for (const definitions of file.scopes[0].definitions?.values() ?? []) {
        const [{ kind, name, key }] = definitions;
        const isOffered = !isPageWide(definitions[0]) && kind !== "sass-placeholder" && !isPrivate(definitions[0]);
        if (isOffered) addMember(module.members, { kind, name, key, definitions });
      }
      for (const link of file.links) {
        if (link.kind === "import") module.isIncomplete ||= this.index.targetsOf(link) === undefined;
        if (link.kind !== "forward") continue;
        module.isIncomplete ||= this.loadedBy(link).isIncomplete;
        for (const member of this.forwardedBy(link)) addMember(module.members, member);
      }
    }
    return module;
  }
}

export function addMember(members: Map<string, Member>, member: Member): void {
  const known = members.get(member.key);
  const definitions = known && [...new Set([...known.definitions, ...member.definitions])];
  members.set(member.key, definitions ? { ...member, definitions } : member);
}

function builtIn(url: string): Module {
  const [kind, names] = BUILT_IN[url] ?? [];
  const members = kind && names ? names.split(" ").map((name) => ({ ...nameOf(kind, name), definitions: [] })) : [];
  return { members: new Map(members.map((member) => [member.key, member])), isIncomplete: false };
}
