// What each library does with a template, and which tags are theirs.
import type { Reading, TopLevel } from "../../source/literal.js";
import type { Imports, Reference } from "./imports.js";

/** What becomes of a backslash. An `unknown` tag may take the text with its escapes undone, or as it was typed. */
export type Escapes = "undone" | "kept" | "unknown";

export interface Library {
  isPreprocessed: boolean;
  escapes: Escapes;
}

export type Usage = Library & Reading;

const STYLIS: Library = { isPreprocessed: true, escapes: "undone" };
export const BROWSER: Library = { isPreprocessed: false, escapes: "undone" };
const AS_TYPED: Library = { isPreprocessed: true, escapes: "kept" };
/** Most often a project's own module, which passes on the tags of one of the others. It may do what any of them does. */
const UNKNOWN: Library = { isPreprocessed: true, escapes: "unknown" };

const LIBRARIES: [module: RegExp, Library][] = [
  [/^(?:styled-components|@emotion\/|(?:react-)?emotion$|@linaria\/|linaria|@mui\/)/, STYLIS],
  [/^(?:lit(?:-element)?(?:\/|$)|@lit\/|@polymer\/lit-element|@microsoft\/fast-element)/, BROWSER],
  [/^styled-jsx\//, AS_TYPED],
];

/** What these take only looks like CSS: React Native has properties of its own, and xstyled names a theme's values. */
const NOT_FOR_BROWSERS = /^(?:styled-components\/(?:native|primitives)|@emotion\/(?:native|primitives)|@xstyled\/)/;

const DEFAULT_IS_STYLED = /^(?:styled-components(?:\/macro)?|@emotion\/styled(?:\/macro|\/base)?|react-emotion)$/;

const TOP_LEVELS = new Map<string, TopLevel>([
  ["css", "anything"],
  ["css.global", "anything"],
  ["css.resolve", "anything"],
  ["keyframes", "keyframes"],
  ["createGlobalStyle", "rules"],
  ["injectGlobal", "rules"],
]);

/** How the template after a tag is read. Undefined if it holds no CSS. `likely` is the library that its place suggests. */
export function usageOf(tag: Reference, imports: Imports, likely: Library = UNKNOWN): Usage | undefined {
  const { module = "" } = tag;
  const isRaw = tag.module === undefined && tag.path.join(".") === "String.raw";
  const library = isRaw ? AS_TYPED : (LIBRARIES.find(([name]) => name.test(module))?.[1] ?? likely);
  const topLevel = topLevelOf(isRaw ? [tag.local ?? ""] : namesOf(tag));
  if (topLevel === undefined || NOT_FOR_BROWSERS.test(module)) return undefined;
  if (library !== UNKNOWN) return { ...library, topLevel };
  const isNative = [...imports.modules].some((other) => other === "react-native" || NOT_FOR_BROWSERS.test(other));
  return isNative ? undefined : { ...library, topLevel: topLevel === "keyframes" ? topLevel : "anything" };
}

/** A default export goes by the name that the script gives it, unless it is known. */
function namesOf({ module = "", path, local = "" }: Reference): string[] {
  const isDefault = path[0] === "default";
  if (DEFAULT_IS_STYLED.test(module) && (isDefault || (local === "styled" && path[0] !== local))) {
    return ["styled", ...path.slice(Number(isDefault))];
  }
  return isDefault ? path.with(0, local) : path;
}

/** The names may start with that of a namespace, as `lit.css` does. A bundler may call that `styled` too. */
function topLevelOf(names: string[]): TopLevel | undefined {
  const named = TOP_LEVELS.get(names.join(".")) ?? TOP_LEVELS.get(names.slice(1).join("."));
  const isStyled = (at: number): boolean => names[at] === "styled" && isElement(names[at + 1]);
  return named ?? (isStyled(0) || isStyled(1) ? "declarations" : undefined);
}

/** `styled.View` is React Native's. */
function isElement(member: string | undefined): boolean {
  return member !== undefined && !/^[A-Z]/.test(member);
}
