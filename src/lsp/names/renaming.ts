import {
  LSPErrorCodes,
  type Position,
  type Range,
  ResponseError,
  type WorkspaceEdit,
} from "vscode-languageserver/node";
import { Rename, RenameRefusal } from "../../names/rename.js";
import { surroundingsOf } from "../../project/names/surroundings.js";
import { visible } from "../../text/visible.js";
import type { Client } from "../capabilities.js";
import type { Snapshot } from "../snapshot.js";
import type { LiveNames } from "./live-names.js";
import { mentionAt } from "./navigation.js";

export function prepareRename(
  live: LiveNames,
  snapshot: Snapshot,
  position: Position,
): { range: Range; placeholder: string } | ResponseError {
  return withRename(live, snapshot, position, ({ range }) => ({
    range: snapshot.rangeOf(range),
    placeholder: snapshot.source.text.slice(range.start, range.end),
  }));
}

export function renameEdits(
  live: LiveNames,
  snapshot: Snapshot,
  { position, newName }: { position: Position; newName: string },
  client: Client,
): WorkspaceEdit | ResponseError {
  return withRename(live, snapshot, position, (rename) => {
    const documentChanges = Array.from(rename.editsFor(newName.trim()), ([path, edits]) => {
      const file = live.fileAt(path);
      return {
        textDocument: { uri: file.uri, version: file.version },
        edits: edits.map((edit) => ({ range: file.rangeOf(edit), newText: edit.text })),
      };
    });
    if (client.takesVersionedEdits) return { documentChanges };
    return { changes: Object.fromEntries(documentChanges.map(({ textDocument, edits }) => [textDocument.uri, edits])) };
  });
}

/** An editor shows the message of an error. */
function withRename<Result>(
  live: LiveNames,
  snapshot: Snapshot,
  position: Position,
  work: (rename: Rename) => Result,
): Result | ResponseError {
  const refusal = (message: string): ResponseError => new ResponseError(LSPErrorCodes.RequestFailed, visible(message));
  const { names, realRoot } = live;
  const mention = mentionAt(live, snapshot, position);
  if (mention === undefined) {
    return refusal("Only a variable, mixin, function, placeholder, custom property or keyframes can be renamed");
  }
  if (!names.isComplete) return refusal("Cannot rename: not all of the project could be read");
  try {
    return work(new Rename(names.resolver, mention, surroundingsOf(names, realRoot)));
  } catch (error) {
    if (error instanceof RenameRefusal) return refusal(error.message);
    throw error;
  }
}
