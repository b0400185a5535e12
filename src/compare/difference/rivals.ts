// Finds for each pair one other with which it has changed places, where that can decide something. To try all two
// would take quadratic time on a reversed stylesheet. So a contest is first divided by what keeps settings apart, such
// as their weight, and each part is then swept once in each direction.
import { remember } from "../../text/remember.js";
import type { Contest } from "./contests.js";
import { couldMeet, type Profile, Profiles } from "./meeting.js";
import { agree, isCrossed, type Pair } from "./pair.js";

/** Below this many candidates, trying them all is quicker than dividing them. */
const FEWEST_DIVIDED = 4096;
/** A setting without an answer goes into two parts, so each level may double the work. */
const DEEPEST_DIVISION = 6;
/** About a second. After that, two settings that have changed places and differ are taken to meet. */
const MOST_TRIES = 5_000_000;

export function findRivals(contests: Contest[]): Map<Pair, Pair> {
  const search = new Search();
  for (const contest of contests) search.divide(contest, 0);
  return search.rivals;
}

class Search {
  readonly rivals = new Map<Pair, Pair>();
  private readonly profiles = new Profiles();
  private triesLeft = MOST_TRIES;

  divide([seekers, others]: Contest, depth: number): void {
    const candidates = seekers.length * others.length;
    if (candidates === 0) return;
    const question =
      candidates >= FEWEST_DIVIDED && depth < DEEPEST_DIVISION ? this.bestQuestion(seekers, others) : undefined;
    if (question === undefined) {
      this.sweep(seekers, others, 1);
      return this.sweep(seekers.toReversed(), others.toReversed(), -1);
    }
    const answerOf = (pair: Pair): string | undefined => this.profileOf(pair).answers.get(question);
    const parts = new Map<string | undefined, Contest>();
    for (const pair of seekers) remember(parts, answerOf(pair), (): Contest => [[], []])[0].push(pair);
    for (const pair of others) parts.get(answerOf(pair))?.[1].push(pair);
    for (const [answer, part] of parts) this.divide(answer === undefined ? [part[0], others] : part, depth + 1);
    const isSilent = (pair: Pair): boolean => answerOf(pair) === undefined;
    this.divide([seekers.filter((pair) => !isSilent(pair)), others.filter(isSilent)], depth + 1);
  }

  private profileOf({ before }: Pair): Profile {
    return this.profiles.of(before);
  }

  /** The one that rules out most candidates, if it rules out enough to repay a division. */
  private bestQuestion(seekers: Pair[], others: Pair[]): string | undefined {
    const [own, theirs] = [this.tally(seekers), this.tally(others)];
    let best: string | undefined;
    let most = (seekers.length * others.length) / 16;
    for (const [question, counts] of own) {
      const otherCounts = theirs.get(question);
      if (otherCounts === undefined) continue;
      let ruledOut = sum(counts.values()) * sum(otherCounts.values());
      for (const [answer, count] of counts) ruledOut -= count * (otherCounts.get(answer) ?? 0);
      if (ruledOut > most) [best, most] = [question, ruledOut];
    }
    return best;
  }

  /** How often each question has each answer. */
  private tally(pairs: Pair[]): Map<string, Map<string, number>> {
    const tally = new Map<string, Map<string, number>>();
    for (const pair of pairs) {
      for (const [question, answer] of this.profileOf(pair).answers) {
        const counts = remember(tally, question, () => new Map<string, number>());
        counts.set(answer, (counts.get(answer) ?? 0) + 1);
      }
    }
    return tally;
  }

  /** Looks among the others that came before each seeker, and now come after it. With a `direction` of -1, the reverse. */
  private sweep(seekers: Pair[], others: Pair[], direction: number): void {
    const was = ({ before }: Pair): number => before.statement.order * direction;
    const is = ({ after }: Pair): number => after.statement.order * direction;
    /** For each of the others, the nearest before it that now comes later. */
    const skips: number[] = [];
    // Whatever the seeker's value, the last that disagrees with it is one of these.
    let last: Pair | undefined;
    let lastOther: Pair | undefined;
    for (const seeker of seekers) {
      while (skips.length < others.length && was(others[skips.length]) < was(seeker)) {
        const next = others[skips.length];
        let skip = skips.length - 1;
        while (skip >= 0 && is(others[skip]) <= is(next)) skip = skips[skip];
        skips.push(skip);
        if (last === undefined || is(next) > is(last)) {
          [last, lastOther] = [next, last && !agree(last, next) ? last : lastOther];
        } else if (!agree(last, next) && (lastOther === undefined || is(next) > is(lastOther))) lastOther = next;
      }
      const suspect = last && agree(last, seeker) ? lastOther : last;
      if (suspect === undefined || !isCrossed(suspect, seeker) || this.rivals.has(seeker)) continue;
      const rival = this.meets(seeker, suspect) ? suspect : this.scan(seeker, others, skips, suspect);
      if (rival) this.rivals.set(seeker, rival);
    }
  }

  private scan(seeker: Pair, others: Pair[], skips: number[], suspect: Pair): Pair | undefined {
    for (let index = skips.length - 1; index >= 0;) {
      if (this.triesLeft-- <= 0) return suspect;
      const other = others[index];
      const hasCrossed = isCrossed(other, seeker);
      if (hasCrossed && !agree(other, seeker) && this.meets(seeker, other)) return other;
      index = hasCrossed ? index - 1 : skips[index];
    }
    return undefined;
  }

  private meets(a: Pair, b: Pair): boolean {
    return couldMeet(this.profileOf(a), this.profileOf(b));
  }
}

function sum(counts: Iterable<number>): number {
  let total = 0;
  for (const count of counts) total += count;
  return total;
}
