import { type CancellationToken, type Position, type TextDocument, window, WorkspaceEdit } from "vscode";
import { type BaseLanguageClient, DocumentHighlightRequest, type Middleware } from "vscode-languageclient";

/** Leaves a tag or a class to the other extensions, and lets none of them rename what css-tool has refused. */
export function renaming(client: () => BaseLanguageClient): Middleware {
  async function isAtName(document: TextDocument, position: Position, token: CancellationToken): Promise<boolean> {
    const highlighter = client().getFeature(DocumentHighlightRequest.method).getProvider(document);
    return (await highlighter?.provideDocumentHighlights(document, position, token)) != null;
  }

  return {
    prepareRename: async (document, position, token, next) =>
      (await isAtName(document, position, token)) ? next(document, position, token) : undefined,

    async provideRenameEdits(document, position, newName, token, next) {
      if (!(await isAtName(document, position, token))) return undefined;
      try {
        return await next(document, position, newName, token);
      } catch (refusal) {
        // After an error VS Code would ask the next extension, which renames in this file alone.
        void window.showWarningMessage((refusal as Error).message);
        return new WorkspaceEdit();
      }
    },
  };
}
