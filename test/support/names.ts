// The index of a folder, in this process.
import { readFileSync, writeFileSync } from "node:fs";
import { findUndefinedNames } from "../../src/check/optional/undefined-names.js";
import { Rename } from "../../src/names/rename.js";
import { type Mention, mentionsAt } from "../../src/names/summary.js";
import { ProjectNames } from "../../src/project/names/project-names.js";
import { surroundingsOf } from "../../src/project/names/surroundings.js";
import { applyEdits } from "../../src/text/edits.js";
import { project } from "./cli.js";

export function namesIn(root: string) {
  const names = new ProjectNames({ roots: [root], loadPathsOf: () => [], ownFiles: new Map() });
  const reload = () => void Array.from(names.load());
  reload();
  return {
    names,
    /** The messages for the project's own files. */
    undefinedNames: () =>
      [...names.index.files.values()]
        .filter(({ path }) => !names.isInPackage(path))
        .flatMap((file) => findUndefinedNames(names.resolver, file, names.sourceOf(file.path).text)),
    rename(mention: Mention, to: string) {
      for (const [path, edits] of new Rename(names.resolver, mention, surroundingsOf(names, root)).editsFor(to)) {
        writeFileSync(path, applyEdits(readFileSync(path, "utf8"), edits));
      }
      reload();
    },
  };
}

/** A project in which `^` marks the place of one name. The first file is the one to compile. */
export function marked(files: Record<string, string>) {
  const folder = project(
    Object.fromEntries(Object.entries(files).map(([name, text]) => [name, text.replace("^", "")])),
  );
  const index = namesIn(folder.root);
  const [name, text] = Object.entries(files).find(([, each]) => each.includes("^")) ?? [];
  const summary = name && index.names.update(folder.path(name), index.names.sourceOf(folder.path(name)));
  const mention = summary && mentionsAt(summary, text.indexOf("^"))[0];
  return { ...folder, ...index, mention, entry: folder.path(Object.keys(files)[0]) };
}
