// Of two settings that have changed places, which has moved? The rules that stay are the most that keep their order.
import { remember } from "../../text/remember.js";
import { type Contest, contestsAmong } from "./contests.js";
import type { Pair } from "./pair.js";
import { findRivals } from "./rivals.js";

/** A rule has moved, or two declarations in it have, so that `pair` and `rival` have changed places. */
export interface Move {
  pair: Pair;
  rival: Pair;
}

/** The pairs that share a rule on both sides. */
interface Piece {
  before: number;
  after: number;
  weight: number;
  pairs: Pair[];
}

export function findMoves(pairs: Pair[]): Move[] {
  const contests = contestsAmong(pairs);
  const rivals = findRivals(contests);
  if (rivals.size === 0) return [];
  const steady = new Set(heaviestInOrder(piecesOf(pairs, rivals)).flatMap((piece) => piece.pairs));
  const amongSteady = (list: Pair[]): Pair[] => list.filter((pair) => rivals.has(pair) && steady.has(pair));
  const withinRules = findRivals(
    contests.map(([seekers, others]): Contest => [amongSteady(seekers), amongSteady(others)]),
  );

  const movesOf = (found: Map<Pair, Pair>, among: Pair[]): Move[] =>
    among.flatMap((pair) => {
      const rival = found.get(pair);
      return rival ? { pair, rival } : [];
    });
  const ofRules = movesOf(
    rivals,
    pairs.filter((pair) => !steady.has(pair)),
  );
  // Of two declarations that have changed places in one rule, the one that now wins is told.
  const ofDeclarations = movesOf(withinRules, pairs).sort(
    (a, b) => b.pair.after.statement.order - a.pair.after.statement.order,
  );
  return oneForEachRule([...ofRules, ...ofDeclarations]);
}

function oneForEachRule(moves: Move[]): Move[] {
  const [toldBefore, toldAfter] = [new Set<number>(), new Set<number>()];
  return moves.filter(({ pair: { before, after } }) => {
    if (toldBefore.has(before.statement.rule) || toldAfter.has(after.statement.rule)) return false;
    toldBefore.add(before.statement.rule);
    toldAfter.add(after.statement.rule);
    return true;
  });
}

function piecesOf(pairs: Pair[], rivals: Map<Pair, Pair>): Piece[] {
  const pieces = new Map<string, Piece>();
  for (const pair of pairs) {
    const [before, after] = [pair.before.statement.rule, pair.after.statement.rule];
    const piece = remember(pieces, `${before} ${after}`, () => ({ before, after, weight: 1, pairs: [] }));
    piece.pairs.push(pair);
    // The fewest moves are told, and the rules without a rival only settle a tie.
    if (rivals.has(pair)) piece.weight = pairs.length;
  }
  return [...pieces.values()].sort((a, b) => a.before - b.before || a.after - b.after);
}

/** A chain of pieces that are in order on both sides, from its end. */
interface Chain {
  piece: Piece;
  weight: number;
  rest: Chain | undefined;
}

/** The heaviest subsequence in which `after` never falls. A Fenwick tree holds the best chain up to each `after`. */
function heaviestInOrder(pieces: Piece[]): Piece[] {
  const size = pieces.reduce((most, { after }) => Math.max(most, after), 0) + 1;
  const tree = new Array<Chain | undefined>(size + 1).fill(undefined);
  const heavier = (a: Chain | undefined, b: Chain | undefined): Chain | undefined =>
    (b?.weight ?? 0) > (a?.weight ?? 0) ? b : a;
  const bestUpTo = (end: number): Chain | undefined => {
    let best: Chain | undefined;
    for (let index = end; index > 0; index -= index & -index) best = heavier(best, tree[index]);
    return best;
  };
  for (const piece of pieces) {
    const rest = bestUpTo(piece.after + 1);
    const chain = { piece, weight: piece.weight + (rest?.weight ?? 0), rest };
    for (let index = piece.after + 1; index <= size; index += index & -index) tree[index] = heavier(tree[index], chain);
  }
  const steady: Piece[] = [];
  for (let chain = bestUpTo(size); chain; chain = chain.rest) steady.push(chain.piece);
  return steady;
}
