import { remember } from "../../text/remember.js";

/** A function that works out its result once for each argument. */
export function memoized<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => remember(results, key, () => work(key));
}

/** All that can be reached from some starts, with those. Circles do no harm. */
export function reachable<Item>(starts: Iterable<Item>, neighboursOf: (item: Item) => Iterable<Item>): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) for (const neighbour of neighboursOf(item)) reached.add(neighbour);
  return reached;
}
