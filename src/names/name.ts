// The kinds of name, and when two spellings are one name.
import { fitsWildcard } from "../text/wildcard.js";

/** For each kind, what to call it, and whether a sign such as `$` comes before the name proper. */
const KINDS = {
  "custom-property": { label: "custom property", hasSigil: false },
  keyframes: { label: "keyframes", hasSigil: false },
  "sass-variable": { label: "variable", hasSigil: true },
  "sass-mixin": { label: "mixin", hasSigil: false },
  "sass-function": { label: "function", hasSigil: false },
  "sass-placeholder": { label: "placeholder", hasSigil: true },
  "less-variable": { label: "variable", hasSigil: true },
  "less-mixin": { label: "mixin", hasSigil: true },
};

export type NameKind = keyof typeof KINDS;

export interface Name {
  kind: NameKind;
  /** With its sigil: `$gap`, `--gap`, `.rounded`. In a name that is built, `ANY` stands for each computed part. */
  name: string;
  /** The same for all spellings of a name, and for no name of another kind. */
  key: string;
}

export const ANY = "*";

export function nameOf(kind: NameKind, name: string): Name {
  const isMember = kind === "sass-variable" || kind === "sass-mixin" || kind === "sass-function";
  return { kind, name, key: `${kind} ${isMember ? name.replaceAll("_", "-") : name}` };
}

export function labelOf({ kind }: Name): string {
  return KINDS[kind].label;
}

export function sigilOf({ kind, name }: Name): string {
  return KINDS[kind].hasSigil ? name[0] : "";
}

export function withoutSigil(name: Name): string {
  return name.name.slice(sigilOf(name).length);
}

/** The name of the same kind with other text after its sigil. */
export function respelt(name: Name, text: string): Name {
  return nameOf(name.kind, sigilOf(name) + text);
}

export function isBuilt({ name }: Name): boolean {
  return name.includes(ANY);
}

/** A name that is built stands for every name that it could be. */
export function couldBe(built: Name, name: Name): boolean {
  return fitsWildcard(built.key, name.key);
}

/** Such a name is seen by every stylesheet of a page, whatever imports what. */
export function isPageWide({ kind }: Name): boolean {
  return kind === "custom-property" || kind === "keyframes";
}

/** No other Sass module sees it. */
export function isPrivate(name: Name): boolean {
  return /^[-_]/.test(withoutSigil(name));
}
