// Folds and links need nothing here, as VS Code merges those of several extensions.
import type { ColorInformation, Hover, Range } from "vscode";
import type { Middleware } from "vscode-languageclient";
import { hasUsualSupport } from "../languages.js";
import { OtherAnswers } from "./other-answers.js";

const startOf = ({ range }: { range?: Range }): string => JSON.stringify(range?.start);

const swatches = new OtherAnswers<ColorInformation>("vscode.executeDocumentColorProvider", startOf);

/** A hover that starts where ours does is about the same selector or property. */
const hovers = new OtherAnswers<Hover>("vscode.executeHoverProvider", startOf);

export const inspecting: Middleware = {
  // The others cannot be asked: VS Code would wait for the very outline that it is building.
  provideDocumentSymbols: (document, token, next) =>
    hasUsualSupport(document.languageId) ? [] : next(document, token),

  provideDocumentColors: (document, token, next) => swatches.missing(() => next(document, token), document),

  provideHover: async (document, position, token, next) =>
    (await hovers.missing(() => next(document, position, token), document, position)).at(0),
};
