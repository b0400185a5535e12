import { type CompletionContext, type CompletionItem, CompletionItemKind, CompletionList } from "vscode";
import type { Middleware } from "vscode-languageclient";
import { hasUsualSupport } from "../languages.js";
import { OtherAnswers } from "./other-answers.js";

/** At any other of our trigger characters VS Code asks us alone, and would show half a list. */
const SHARED_TRIGGERS = [":", "-"];

function labelOf({ label }: CompletionItem): string {
  return typeof label === "string" ? label : label.label;
}

/** The plain words of the document are offered only while no extension has anything better. */
function withoutPlainWords({ items }: CompletionList): CompletionItem[] {
  return items.filter(({ kind }) => kind !== CompletionItemKind.Text);
}

const completions = new OtherAnswers("vscode.executeCompletionItemProvider", labelOf, withoutPlainWords);

function isAskedAlone({ triggerCharacter }: CompletionContext): boolean {
  return triggerCharacter !== undefined && !SHARED_TRIGGERS.includes(triggerCharacter);
}

function isVocabulary(item: CompletionItem): boolean {
  return "data" in item && item.data === "vocabulary";
}

export const completing: Middleware = {
  async provideCompletionItem(document, position, context, token, next) {
    if (!hasUsualSupport(document.languageId)) return next(document, position, context, token);
    if (isAskedAlone(context)) return [];
    let isIncomplete = false;
    const ourNames = async (): Promise<CompletionItem[]> => {
      const answer = (await next(document, position, context, token)) ?? [];
      const list = Array.isArray(answer) ? new CompletionList(answer) : answer;
      isIncomplete = list.isIncomplete === true;
      return list.items.filter((item) => !isVocabulary(item));
    };
    const items = await completions.missing(ourNames, document, position);
    return new CompletionList(items, isIncomplete);
  },
};
