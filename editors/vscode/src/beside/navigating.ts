import type { Location, LocationLink } from "vscode";
import type { Middleware } from "vscode-languageclient";
import { OtherAnswers } from "./other-answers.js";

type Place = Location | LocationLink;

/** One extension marks a name, and another its whole statement. */
function lineOf(place: Place): string {
  const [uri, { start }] = "uri" in place ? [place.uri, place.range] : [place.targetUri, place.targetRange];
  return `${uri.toString()}:${start.line}`;
}

/** One extension takes the `$` for part of a name, and another does not. */
function endOf({ uri, range: { end } }: Location): string {
  return `${uri.toString()}:${end.line}:${end.character}`;
}

const definitions = new OtherAnswers<Place>("vscode.executeDefinitionProvider", lineOf);
const references = new OtherAnswers<Location>("vscode.executeReferenceProvider", endOf);

export const navigating: Middleware = {
  provideDefinition: async (document, position, token, next) =>
    (await definitions.missing(() => next(document, position, token), document, position)) as Location[],

  provideReferences: (document, position, context, token, next) =>
    references.missing(() => next(document, position, context, token), document, position),

  // VS Code takes the first answer, even an empty one, which would hide the highlights of tags and classes.
  async provideDocumentHighlights(document, position, token, next) {
    const highlights = await next(document, position, token);
    return highlights?.length ? highlights : undefined;
  },
};
