// A rename changes no compiled CSS but that name. Where that cannot be known, it is refused with the reason.
import type { Edit, Range } from "../text/edits.js";
import { remember } from "../text/remember.js";
import { quote } from "../text/shorten.js";
import { ANY, isBuilt, isPageWide, isPrivate, labelOf, type Name, respelt, sigilOf, withoutSigil } from "./name.js";
import { referencesTo, stemOf } from "./references.js";
import type { Resolver } from "./resolver.js";
import { defines, isWithin, localScopes, type Mention, mentionsAt, Role, type Scope, ScopeKind } from "./summary.js";

/** What a rename must know of the files. */
export interface Surroundings {
  isInPackage(path: string): boolean;
  /** A file, and the line of an offset, as a message names them. */
  placeOf(path: string, offset: number): string;
  /** A place where a name is written in text that the index does not understand. */
  findUnknownMention(name: Name, known: Mention[]): string | undefined;
}

export class RenameRefusal extends Error {}

/** Words that mean something else where the name of keyframes, or of a Sass function, stands. */
const RESERVED: Partial<Record<Name["kind"], RegExp>> = {
  keyframes:
    /^(?:none|auto|default|initial|inherit|unset|revert.*|infinite|normal|reverse|alternate.*|forwards|backwards|both|running|paused|linear|ease.*|step-.*)$/i,
  "sass-function": /^(?:-[a-z]+-)?(?:calc|clamp|element|expression|url|var|type|if|and|or|not)$/i,
  "less-variable": /^(?:arguments|value|key|index|media|import|plugin|charset|page|supports)$/,
};

export class Rename {
  private readonly mentions: Mention[];
  private readonly definitions: Mention[];
  /** The part of each name that changes, which is all but any prefix from a `@forward`. */
  private readonly stem: string;

  /** Throws a `RenameRefusal` if the name cannot be changed to anything. */
  constructor(
    private readonly resolver: Resolver,
    private readonly subject: Mention,
    private readonly surroundings: Surroundings,
  ) {
    if (isBuilt(subject)) this.refuse("it is built from other names");
    this.mentions = referencesTo(resolver, subject);
    this.definitions = this.mentions.filter(defines);
    this.stem = stemOf(this.mentions);
    if (this.definitions.length === 0) this.refuse("its definition was not found");
    for (const mention of this.mentions) this.requirePlain(mention);
    for (const definition of this.definitions) this.requireNamedCalls(definition);
    for (const name of this.spellings()) this.requireWrittenOut(name);
  }

  /** What the user is to retype. */
  get range(): Range {
    return this.stemIn(this.subject);
  }

  /** The edits of each file. Throws a `RenameRefusal` for a name that is not valid, or is taken. */
  editsFor(typed: string): Map<string, Edit[]> {
    const { subject } = this;
    const text = typed.startsWith(sigilOf(subject)) ? typed.slice(sigilOf(subject).length) : typed;
    this.requireValid(text);
    for (const old of this.spellings()) {
      const name = respelt(old, withoutSigil(old).slice(0, -this.stem.length) + text);
      if (name.key !== old.key) this.requireFree(name);
    }
    const edits = new Map<string, Edit[]>();
    for (const mention of this.mentions) {
      const [{ path }, edit] = [mention.summary, { ...this.stemIn(mention), text }];
      remember(edits, path, () => []).push(edit);
    }
    return edits;
  }

  private stemIn({ start, end, ...name }: Mention): Range {
    return { start: start + withoutSigil(name).length - this.stem.length, end };
  }

  private spellings(): Name[] {
    return [...new Map(this.mentions.map((mention) => [mention.key, mention])).values()];
  }

  private requirePlain(mention: Mention): void {
    const { resolver, surroundings } = this;
    const { kind, role, summary, start } = mention;
    if (surroundings.isInPackage(summary.path)) {
      this.refuse(`a package ${defines(mention) ? "defines" : "uses"} it`, mention);
    }
    if (role === Role.PossibleDefinition) this.refuse("it is also written in markup, a string or an argument", mention);
    if (kind === "less-mixin" && defines(mention) && mention.body?.kind !== ScopeKind.Callable) {
      this.refuse("it is also a selector in the compiled CSS", mention);
    }
    const twin = mentionsAt(summary, start).find((other) => other.kind !== kind && other.module === mention.module);
    if (twin && resolver.definitionsOf(twin).length > 0) this.refuse(`the same word names a ${labelOf(twin)}`, mention);
    const gap = isPageWide(mention) ? resolver.unreadStylesheet : resolver.imports.gapAround(summary);
    if (gap && !this.isLocal) this.refuse(`the import ${quote(gap.url)} was not found, and may use it`, gap);
  }

  /** A parameter may be named by the key of a map, or in a call of a function that is passed around. */
  private requireNamedCalls({ kind, role, scope }: Mention): void {
    const { resolver } = this;
    if (kind !== "sass-variable" || role !== Role.Parameter) return;
    for (const callable of scope.owners ?? []) {
      const calls = [...referencesTo(resolver, callable), ...resolver.buildersOf(callable)];
      const hidden = calls.find((call) => call.spreads === true || call.role === Role.Inquiry);
      if (hidden) this.refuse("a call may pass it by a name that is computed", hidden);
    }
  }

  private requireWrittenOut(name: Name): void {
    const builder = this.builderOf(name);
    if (builder) this.refuse("a name that is built may be this one", builder);
    const place = this.isLocal ? undefined : this.surroundings.findUnknownMention(name, this.mentions);
    if (place !== undefined) this.refuse(`it is also written where css-tool cannot follow it (${place})`);
  }

  private requireValid(text: string): void {
    const { subject, mentions } = this;
    const isWhole =
      subject.kind === "custom-property" ? /^--[\w\x80-\uffff-]+$/ : /^-?[a-z_\x80-\uffff][\w\x80-\uffff-]*$/i;
    const isAscii = /^[\w-]*$/.test(text) || subject.kind !== "less-variable";
    if (!isWhole.test(text) || !isAscii) this.refuse(`${quote(text)} is no valid name for it`);
    if (RESERVED[subject.kind]?.test(text)) this.refuse(`${quote(text)} is a reserved word`);
    const becomesPrivate = subject.kind.startsWith("sass") && isPrivate(respelt(subject, text));
    const isShared = mentions.some(({ summary }) => summary !== subject.summary);
    if (becomesPrivate && isShared && !this.definitions.every(isPrivate)) {
      this.refuse(`${quote(text)} would be private to its file`);
    }
  }

  private requireFree(name: Name): void {
    const home = this.isLocal ? this.definitions.flatMap(({ scope }) => localScopes(scope).slice(-1)) : undefined;
    const clashes = (other: Mention): boolean => home?.some((scope) => isWithin(other, scope)) ?? true;
    const other = this.resolver.index.mentionsNamed(name.key).find(clashes) ?? this.builderOf(name);
    if (other) this.refuse(`the name ${quote(name.name)} is taken`, other);
  }

  /** Whether it is Sass's, and no code outside its own outermost block can see it. */
  private get isLocal(): boolean {
    const isClosed = (scopes: Scope[]): boolean =>
      scopes.some(({ kind }) => kind !== ScopeKind.Control) && !scopes.some(({ holdsImport }) => holdsImport);
    return this.definitions.every(
      ({ kind, scope, isDefault }) => kind === "sass-variable" && !isDefault && isClosed(localScopes(scope)),
    );
  }

  /** Keyframes with a wholly computed name get it from text that is written elsewhere, and that is looked for. */
  private builderOf(name: Name): Mention | undefined {
    return this.resolver.buildersOf(name).find((built) => built.kind !== "keyframes" || built.name !== ANY);
  }

  private refuse(reason: string, place?: Pick<Mention, "summary" | "start">): never {
    const where = place ? ` (${this.surroundings.placeOf(place.summary.path, place.start)})` : "";
    throw new RenameRefusal(`Cannot rename ${quote(this.subject.name)}: ${reason}${where}`);
  }
}
