// Finds the files that a map names, where tools name them from some other folder than the map's.
import { parse, sep } from "node:path";
import { displayPath, foldCase } from "../../text/paths.js";
import { EncodedFile } from "../encoded-file.js";
import { Source } from "../source.js";
import { localPath } from "./local-path.js";
import type { Reach } from "./reach.js";
import type { SourceOpener } from "./source-map.js";

const STYLESHEET = /\.(?:css|scss|sass|less|styl|pcss|vue|svelte)$/i;

/** `webpack://app/./src/a.scss` is relative to the project, which is where such builds are run. */
const IN_WEBPACK_PROJECT = /^webpack:\/\/(?:[^]*?\/(?=\.\.?\/)|[^/]*\/)([^?]*)/;

export function sourceOpener(reach: Reach, mapFolder: string): SourceOpener {
  return (url, content, fits) => {
    const inProject = IN_WEBPACK_PROJECT.exec(url)?.[1];
    const named = inProject === undefined ? localPath(url, mapFolder) : localPath(inProject, reach.cwd);
    const embedded = content === undefined ? undefined : new Source(content);
    if (named === undefined) {
      return { file: /^data:/i.test(url) ? "<inline source>" : url, path: undefined, source: embedded };
    }
    const isTheSource = (text: Source): boolean => (embedded ? text.text === embedded.text : fits(text));
    const path = reach.lacks(named) ? search(reach, inProject ?? url, isTheSource) : named;
    if (path === undefined) {
      return { file: displayPath(reach.cwd, named), path: named, source: embedded, missing: true };
    }
    return { file: displayPath(reach.cwd, path), path, source: embedded ?? textOf(reach, path) };
  };
}

/**
 * Less names sources from the folder of its input, and Tailwind from the root of the file system. So this takes the
 * file whose path ends in that name and whose text is right, if there is just one.
 */
function search(reach: Reach, url: string, isTheSource: (text: Source) => boolean): string | undefined {
  const { root } = parse(reach.cwd);
  const fromRoot = localPath(url, root);
  if (fromRoot === undefined) return undefined;
  const isRight = (path: string): boolean => {
    const text = textOf(reach, path);
    return text !== undefined && isTheSource(text);
  };
  const likely = [fromRoot, localPath(url, reach.cwd) ?? fromRoot].find(isRight);
  if (likely !== undefined) return likely;
  const ending = foldCase(sep + fromRoot.slice(root.length));
  const found = reach.projectFiles().filter((path) => foldCase(path).endsWith(ending) && isRight(path));
  return found.length === 1 ? found[0] : undefined;
}

/** Without its text a source still has a name and positions. */
function textOf(reach: Reach, path: string): Source | undefined {
  try {
    return new EncodedFile(reach.read(path, STYLESHEET, "a stylesheet")).source;
  } catch {
    return undefined;
  }
}
