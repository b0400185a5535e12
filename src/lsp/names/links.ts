import { dirname } from "node:path";
import { pathToFileURL } from "node:url";
import type { DocumentLink } from "vscode-languageserver/node";
import { urlsOf } from "../../inspect/urls.js";
import { mendedSheetsOf } from "../../mend/mend.js";
import { innerRange } from "../../names/reading/text.js";
import { isFile } from "../../project/files/patterns.js";
import { localPath } from "../../source/map/local-path.js";
import type { Range } from "../../text/edits.js";
import { isInside } from "../../text/paths.js";
import type { Snapshot } from "../snapshot.js";
import type { LiveNames } from "./live-names.js";

/** The imports that were found, and the URLs that lead to the web or to a file of the project. */
export function linksOf(live: LiveNames, snapshot: Snapshot): DocumentLink[] {
  const links = new Map<number, DocumentLink>();
  const add = (range: Range, target: string | undefined): void => {
    if (target !== undefined && !links.has(range.start)) {
      links.set(range.start, { range: snapshot.rangeOf(range), target });
    }
  };
  for (const link of live.summaryOf(snapshot).links) {
    const targets = live.names.index.targetsOf(link);
    if (targets?.length === 1) add(link, live.fileAt(targets[0].path).uri);
  }
  for (const { tree, typedAt } of mendedSheetsOf(snapshot.source)) {
    for (const { token } of urlsOf(tree)) {
      const { start, end } = innerRange(tree.tokens, token);
      add(
        { start: typedAt(start), end: typedAt(end) },
        targetOf(tree.tokens.value(token), dirname(snapshot.path), live.root),
      );
    }
  }
  return [...links.values()];
}

function targetOf(url: string, folder: string, root: string): string | undefined {
  if (/^https?:\/\/[^\s{}]+$/i.test(url)) return url;
  const path = localPath(url.split(/[?#]/, 1)[0], folder);
  return path !== undefined && isInside(root, path) && isFile(path) ? pathToFileURL(path).href : undefined;
}
