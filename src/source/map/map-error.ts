/** Why a map cannot be used, as the end of a sentence that starts with its name. It quotes nothing of the map. */
export class MapError extends Error {}

export function expect(condition: boolean, problem: string): asserts condition {
  if (!condition) throw new MapError(problem);
}
