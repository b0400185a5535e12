import {
  type CompletionItem,
  CompletionItemKind,
  type CompletionList,
  InsertTextFormat,
  type Position,
  type TextEdit,
} from "vscode-languageserver/node";
import { sheetAt } from "../hosts/blocks.js";
import { hexOf } from "../inspect/color-spellings.js";
import { cursorAt } from "../inspect/completion/context.js";
import { MOST_NAMES, namesAt, type OfferedName } from "../inspect/completion/names.js";
import { type Word, wordsAt } from "../inspect/completion/vocabulary.js";
import { colorOfValue, originOf } from "../inspect/name-facts.js";
import type { Resolver } from "../names/resolver.js";
import { visible } from "../text/visible.js";
import type { Client } from "./capabilities.js";
import type { LiveNames } from "./names/live-names.js";
import type { Snapshot } from "./snapshot.js";

const KINDS_OF_WORDS: Record<Word["kind"], CompletionItemKind> = {
  property: CompletionItemKind.Property,
  keyword: CompletionItemKind.Value,
  function: CompletionItemKind.Function,
  "at-rule": CompletionItemKind.Keyword,
  pseudo: CompletionItemKind.Keyword,
};

/** Puts text in place of the word so far, and of some characters before it. */
type Replace = (signLength: number, newText: string) => TextEdit;

/** While the project is being read, the list has the names so far, and says that it is incomplete. */
export function completionsAt(
  live: LiveNames | undefined,
  snapshot: Snapshot,
  position: Position,
  client: Client,
): CompletionList {
  const offset = snapshot.offsetAt(position);
  const sheet = sheetAt(snapshot.source, offset);
  const cursor = sheet && cursorAt(sheet, sheet.offsetOf(offset));
  if (cursor === undefined) return { isIncomplete: false, items: [] };
  const replace: Replace = (signLength, newText) => ({
    range: { start: { ...position, character: position.character - cursor.word.length - signLength }, end: position },
    newText,
  });
  const hasColon = /^[\w-]*[ \t]*:/.test(snapshot.source.text.slice(offset, offset + 100));
  const words = wordsAt(cursor).map((word) => wordItem(word, replace, hasColon, client));
  if (live === undefined) return { isIncomplete: false, items: words };
  const summary = live.summaryOf(snapshot);
  const { resolver } = live.names;
  const names = namesAt(resolver, summary, cursor).map((name) => nameItem(name, replace, resolver));
  // One dash may become the two of a custom property.
  const isIncomplete = names.length === MOST_NAMES || !live.hasLoaded || /^-?$/.test(cursor.word);
  return { isIncomplete, items: [...names, ...words] };
}

function wordItem(
  { kind, text, signLength }: Word,
  replace: Replace,
  hasColon: boolean,
  client: Client,
): CompletionItem {
  const isSnippet = client.takesSnippets && text.endsWith("()");
  const inserted = isSnippet ? text.replace("()", "($1)") : kind === "property" && !hasColon ? `${text}: ` : text;
  return {
    label: text,
    kind: KINDS_OF_WORDS[kind],
    textEdit: replace(signLength, inserted),
    ...(isSnippet && { insertTextFormat: InsertTextFormat.Snippet }),
    // For an editor that has CSS's own words from elsewhere.
    data: "vocabulary",
  };
}

/** Editors draw a swatch for an item whose documentation is a colour. */
function nameItem({ text, signLength, definition }: OfferedName, replace: Replace, resolver: Resolver): CompletionItem {
  const isCallable = definition.body !== undefined;
  const rgba = isCallable ? undefined : colorOfValue(originOf(resolver, definition));
  return {
    label: visible(text),
    kind: rgba ? CompletionItemKind.Color : isCallable ? CompletionItemKind.Function : CompletionItemKind.Variable,
    detail: definition.value && visible(definition.value),
    documentation: rgba && hexOf(rgba),
    textEdit: replace(signLength, text),
  };
}
