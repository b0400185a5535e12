// What a rename must know of the files, beyond their summaries.
import { sheetAt } from "../../hosts/blocks.js";
import { isPageWide, type Name, withoutSigil } from "../../names/name.js";
import type { Surroundings } from "../../names/rename.js";
import type { Source } from "../../source/source.js";
import { TokenKind } from "../../syntax/token-kind.js";
import { tokenize } from "../../syntax/tokenizer.js";
import type { Tokens } from "../../syntax/tokens.js";
import { relativePath } from "../../text/paths.js";
import { isStylesheetName } from "../files/kinds.js";
import type { ProjectNames } from "./project-names.js";

/** How far before the name of keyframes a script or markup says what it is. */
const ANIMATION_REACH = 100;

export function surroundingsOf(names: ProjectNames, root: string): Surroundings {
  const placeIn = (path: string, source: Source, offset: number): string =>
    `${relativePath(root, path)}:${source.lines.lineAt(offset)}`;
  return {
    isInPackage: (path) => names.isInPackage(path),
    placeOf: (path, offset) => placeIn(path, names.sourceOf(path), offset),
    findUnknownMention(name, known) {
      const knownEnds = new Set(known.map(({ summary, end }) => `${end} ${summary.path}`));
      for (const path of filesThatMayHold(name, names)) {
        const source = readOrNothing(names, path);
        if (source === undefined) return `${relativePath(root, path)} cannot be read`;
        const isStylesheet = names.index.files.has(path);
        const end = wordEnds(name, source, isStylesheet).find((offset) => !knownEnds.has(`${offset} ${path}`));
        if (end !== undefined) return placeIn(path, source, end);
      }
      return undefined;
    },
  };
}

/** A custom property or keyframes may be named in a string, in markup or in a script. The others only in code. */
function filesThatMayHold(name: Name, names: ProjectNames): string[] {
  if (isPageWide(name)) {
    return [...names.index.files.keys(), ...names.others].filter((path) => !names.isInPackage(path));
  }
  return names.others.filter(
    (path) => isStylesheetName(path) || (path.endsWith(".sass") && name.kind.startsWith("sass")),
  );
}

/** Where a name stands as a word of its own, outside comments, and is no class, variable, function or property. */
function wordEnds(name: Name, source: Source, isStylesheet: boolean): number[] {
  const word = withoutSigil(name).replace(/[^\w-]/g, ".");
  const pattern =
    name.kind === "keyframes"
      ? new RegExp(String.raw`(?<![\w$@.#%/-])${word}(?![\w(:.-])`, "g")
      : new RegExp(String.raw`(?<![\w-])${isPageWide(name) ? word : word.replace(/[-_]/g, "[-_]")}(?![\w-])`, "g");
  const tokens = new Map<Source, Tokens>();
  const counts = (offset: number): boolean => {
    const sheet = isStylesheet ? sheetAt(source, offset) : undefined;
    const before = source.text.slice(Math.max(0, offset - ANIMATION_REACH), offset);
    if (sheet === undefined) return name.kind !== "keyframes" || /anim/i.test(before);
    const own = tokens.get(sheet) ?? tokenize(sheet, { templates: sheet.embedding?.literal !== undefined });
    tokens.set(sheet, own);
    return own.kind(own.at(sheet.offsetOf(offset))) !== TokenKind.Comment;
  };
  return [...source.text.matchAll(pattern)]
    .filter(({ index }) => counts(index))
    .map(({ 0: text, index }) => index + text.length);
}

function readOrNothing(names: ProjectNames, path: string): Source | undefined {
  try {
    return names.sourceOf(path);
  } catch {
    return undefined;
  }
}
