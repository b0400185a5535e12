import { existsSync } from "node:fs";
import { dirname, extname, join } from "node:path";
import { localPath } from "../../source/map/local-path.js";
import { isInside } from "../../text/paths.js";
import { readSettingsText } from "../settings/read.js";
import { ancestorsOf, type Folders } from "./folders.js";

/**
 * Undefined if a relative URL in the stylesheet at `path` leads to a file, or may once a bundler has resolved it.
 * Else the names in the folder that it leads to.
 */
export function filesInPlaceOf(url: string, isImport: boolean, path: string, folders: Folders): string[] | undefined {
  const folder = dirname(path);
  const top = folders.projectOf(folder, process.cwd());
  const target = localPath(url, folder);
  // The stylesheet is untrusted, and learns nothing of what lies outside the project.
  if (target === undefined || !isInside(top, target)) return undefined;
  const endings = isImport ? ["", ".css", ".pcss"] : [""];
  if (endings.some((ending) => existsSync(target + ending))) return undefined;
  if (!url.startsWith(".") && isResolvedByBundler(url, isImport, ancestorsOf(folder, top), folders)) return undefined;
  return existsSync(dirname(target)) ? folders.namesIn(dirname(target)) : [];
}

/** A bare name may be that of a package, or a path from a root of the project, such as `src/a.png`. */
function isResolvedByBundler(url: string, isImport: boolean, ancestors: string[], folders: Folders): boolean {
  if (isImport && extname(url) === "") return true;
  const [name] = url.split("/");
  const isDependency = (folder: string): boolean =>
    folders.has(join(folder, "node_modules"), name) ||
    (folders.hasFile(folder, "package.json") && readSettingsText(join(folder, "package.json")).includes(`"${name}"`));
  const isFromRoot = (folder: string): boolean => {
    const target = localPath(url, folder);
    const isRoot = folders.has(folder, "package.json") || folders.has(dirname(folder), "package.json");
    return isRoot && url.includes("/") && target !== undefined && isInside(folder, target) && existsSync(target);
  };
  return ancestors.some((folder) => isDependency(folder) || isFromRoot(folder));
}
