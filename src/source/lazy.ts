import { createRequire } from "node:module";

/** A function that loads a package when it is first called: most runs need none, and each costs milliseconds. */
export function lazyPackage<Package>(name: string): () => Package {
  let loaded: Package | undefined;
  return () => (loaded ??= createRequire(import.meta.url)(name) as Package);
}
