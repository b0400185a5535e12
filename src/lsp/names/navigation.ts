// Definition, references, highlights, hover and the symbols of the workspace.
import {
  type DocumentHighlight,
  DocumentHighlightKind,
  type Hover,
  type Location,
  MarkupKind,
  type Position,
  type SymbolInformation,
  SymbolKind,
} from "vscode-languageserver/node";
import { hexOf, rgbCallOf } from "../../inspect/color-spellings.js";
import { matcherFor } from "../../inspect/completion/names.js";
import { colorOfValue, definitionText, originOf, shownDefinitionsOf } from "../../inspect/name-facts.js";
import { isBuilt, isPageWide, type NameKind } from "../../names/name.js";
import { referencesTo } from "../../names/references.js";
import { memoized } from "../../names/resolving/memo.js";
import { defines, type Mention, mentionsAt, Role, ScopeKind } from "../../names/summary.js";
import { relativePath } from "../../text/paths.js";
import { plural } from "../../text/plural.js";
import { visible } from "../../text/visible.js";
import type { Client } from "../capabilities.js";
import type { Snapshot } from "../snapshot.js";
import type { LiveNames } from "./live-names.js";

/** Each file of an answer is read, to know its lines. */
const MOST_DEFINITIONS = 100;
const MOST_SYMBOLS = 200;
const MOST_VALUES_SHOWN = 3;

const SYMBOL_KINDS: Record<NameKind, SymbolKind> = {
  "custom-property": SymbolKind.Variable,
  keyframes: SymbolKind.Event,
  "sass-variable": SymbolKind.Variable,
  "sass-mixin": SymbolKind.Method,
  "sass-function": SymbolKind.Function,
  "sass-placeholder": SymbolKind.Class,
  "less-variable": SymbolKind.Variable,
  "less-mixin": SymbolKind.Method,
};

/** Of a word that names both a mixin and a function, the one that exists. */
export function mentionAt(live: LiveNames, snapshot: Snapshot, position: Position): Mention | undefined {
  const mentions = mentionsAt(live.summaryOf(snapshot), snapshot.offsetAt(position));
  return mentions.find((mention) => live.names.resolver.definitionsOf(mention).length > 0) ?? mentions.at(0);
}

/** Whether a document and its imports say what the name at a place means, with no need to wait for the project. */
export function isAnsweredAlone(live: LiveNames, snapshot: Snapshot, position: Position): boolean {
  const mention = mentionAt(live, snapshot, position);
  if (mention === undefined) return true;
  const { resolver } = live.names;
  const { summary, module } = mention;
  if (module !== undefined) return resolver.sass.moduleOf(summary, module) !== undefined;
  const imported = resolver.imports.withImported([summary]);
  return !isPageWide(mention) && resolver.definitionsOf(mention).some((each) => imported.has(each.summary));
}

export function definitionsAt(live: LiveNames, snapshot: Snapshot, position: Position): Location[] {
  const mention = mentionAt(live, snapshot, position);
  if (mention === undefined) return importedAt(live, snapshot, position);
  const { resolver } = live.names;
  const written = shownDefinitionsOf(resolver, mention);
  const definitions = written.length > 0 ? written : resolver.buildersOf(mention).filter(defines);
  return locationsOf(live, definitions.slice(0, MOST_DEFINITIONS));
}

export function referencesAt(
  live: LiveNames,
  snapshot: Snapshot,
  position: Position,
  withDefinitions: boolean,
): Location[] {
  const mention = mentionAt(live, snapshot, position);
  const references = mention ? referencesTo(live.names.resolver, mention) : [];
  return locationsOf(
    live,
    references.filter((each) => withDefinitions || each.role > Role.Parameter),
  );
}

export function highlightsAt(live: LiveNames, snapshot: Snapshot, position: Position): DocumentHighlight[] {
  const mention = mentionAt(live, snapshot, position);
  return (mention ? referencesTo(live.names.resolver, mention, [mention.summary]) : []).map((each) => ({
    range: snapshot.rangeOf(each),
    kind: defines(each) ? DocumentHighlightKind.Write : DocumentHighlightKind.Read,
  }));
}

export function nameHoverAt(
  live: LiveNames,
  snapshot: Snapshot,
  position: Position,
  client: Client,
): Hover | undefined {
  const mention = mentionAt(live, snapshot, position);
  const { resolver } = live.names;
  const definitions = mention ? shownDefinitionsOf(resolver, mention) : [];
  if (mention === undefined || definitions.length === 0 || isPlainRule(mention)) return undefined;
  const lines = definitions.slice(0, MOST_VALUES_SHOWN).flatMap((definition) => {
    const { summary } = definition;
    const origin = originOf(resolver, definition);
    const rgba = colorOfValue(origin);
    const value = rgba ? `${hexOf(rgba)} ${rgbCallOf(rgba)}` : origin === definition ? undefined : origin.value;
    const facts = [value, summary === mention.summary ? undefined : `in ${relativePath(live.realRoot, summary.path)}`];
    const comment = facts.filter(Boolean).join(", ");
    return [definitionText(definition), ...(comment ? [`/* ${comment} */`] : [])];
  });
  if (definitions.length > MOST_VALUES_SHOWN) {
    lines.push(`/* and ${plural(definitions.length - MOST_VALUES_SHOWN, "more definition")} */`);
  }
  const text = lines.map(visible).join("\n");
  // No line of the text starts with a fence, so nothing in it is read as Markdown.
  const value = client.takesMarkdown ? `~~~${mention.kind.startsWith("less") ? "less" : "scss"}\n${text}\n~~~` : text;
  const kind = client.takesMarkdown ? MarkupKind.Markdown : MarkupKind.PlainText;
  return { contents: { kind, value }, range: snapshot.rangeOf(mention) };
}

/** What the project's own files define at their top level. The names that hold the query as it is come first. */
export function symbolsMatching(live: LiveNames, query: string): SymbolInformation[] {
  live.catchUp();
  const isTyped = matcherFor(query);
  const isSymbol = (mention: Mention): boolean =>
    mention.role === Role.Definition && isTyped(mention.name) && !isBuilt(mention) && !isPlainRule(mention);
  const rank = ({ name }: Mention): number => (name.includes(query) ? name.length : Infinity);
  const symbols = [...live.names.index.files.values()]
    .filter(({ path }) => !live.names.isInPackage(path))
    .flatMap(({ scopes: [top] }) => [...(top.definitions?.values() ?? [])].flatMap((all) => all.find(isSymbol) ?? []))
    .sort((a, b) => rank(a) - rank(b) || 0)
    .slice(0, MOST_SYMBOLS);
  const locations = locationsOf(live, symbols);
  return symbols.map(({ kind, name }, index) => ({
    name: visible(name),
    kind: SYMBOL_KINDS[kind],
    location: locations[index],
  }));
}

/** In Less any rule of a class can be called, but its author thinks of it as a selector. */
function isPlainRule(mention: Mention): boolean {
  return mention.kind === "less-mixin" && defines(mention) && mention.body?.kind !== ScopeKind.Callable;
}

function importedAt(live: LiveNames, snapshot: Snapshot, position: Position): Location[] {
  const offset = snapshot.offsetAt(position);
  const link = live.summaryOf(snapshot).links.find(({ start, end }) => start <= offset && offset <= end);
  const start = { line: 0, character: 0 };
  const targets = (link && live.names.index.targetsOf(link)) ?? [];
  return targets.map(({ path }) => ({ uri: live.fileAt(path).uri, range: { start, end: start } }));
}

function locationsOf(live: LiveNames, mentions: Mention[]): Location[] {
  const fileAt = memoized((path: string) => live.fileAt(path));
  return mentions.map((mention) => {
    const file = fileAt(mention.summary.path);
    return { uri: file.uri, range: file.rangeOf(mention) };
  });
}
