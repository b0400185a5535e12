// What a URL in a stylesheet or a map names, worked out from its text alone. On Windows, merely asking about
// `\\host\share` signs the user in to that host.
import nodePath, { type PlatformPath } from "node:path";

const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;
const FILE_URL = /^file:(?:\/\/(?:localhost)?(?=\/))?(\/[^?#]*)/i;

/** `/??/` is Windows' other way to a device or a share. */
const ELSEWHERE = /^\/(?:\/|\?\?\/)/;

/** The path that a URL names from `folder`. Undefined unless that is on this machine, or on the share of `folder`. */
export function localPath(url: string, folder: string, paths: PlatformPath = nodePath): string | undefined {
  const slashed = url.replaceAll("\\", "/");
  const escaped = HAS_SCHEME.test(slashed) ? FILE_URL.exec(slashed)?.[1] : slashed;
  const path = escaped === undefined ? undefined : require("node:querystring").unescape(escaped).replaceAll("\\", "/");
  if (path === undefined || path.includes("\0")) return undefined;
  const root = paths.parse(folder).root.replaceAll("\\", "/").toLowerCase();
  const isOnOwnShare = /^\/\/[^/?.][^/]*\/[^/]+\/$/.test(root) && path.toLowerCase().startsWith(root);
  if (ELSEWHERE.test(path) && !isOnOwnShare) return undefined;
  return paths.resolve(folder, paths.sep === "\\" ? path.replace(/^\/(?=[a-z]:)/i, "") : path);
}
