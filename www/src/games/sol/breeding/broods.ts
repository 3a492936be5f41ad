/** The visitor's broods and picks, which outlast the tab. */

import { freshSeed } from "../../../core";
import { preference } from "../../../shell/preference";
import { readAllJson } from "../../../shell/storage";
import { firstBrood, type Judgements } from "../engine/core";

const MAX_BROODS = 12;
/** Older picks are forgotten, so that a taste can change. */
const MAX_PICKS = 40;

export interface Brood {
  number: number;
  /** The characters' codes. The first brood has no parents. */
  parents: string[];
  children: string[];
  /** The seed that breeds it, until all its children have come. */
  seed?: number;
}

/** The newest is last. */
export const broods = preference<Brood[]>("broods", []);
export const picks = preference<Judgements>("picks", []);

/** The visitor's picks, and their votes under Rank. */
export function ownJudgements(): Judgements {
  type Stored = { vote?: { playables: [string, string]; ranks: [number, number] } };
  const votes = [...readAllJson<Stored>("vote.").values()].flatMap(({ vote }) => {
    if (!vote || vote.ranks[0] === vote.ranks[1]) return [];
    const [first, second] = vote.playables;
    return vote.ranks[0] < vote.ranks[1]
      ? { liked: [first], others: [second] }
      : { liked: [second], others: [first] };
  });
  return [...picks.current.value, ...votes];
}

export function startOver(judgements: Judgements): void {
  const children = firstBrood(judgements, freshSeed()).map(({ code }) => code);
  broods.set([{ number: 1, parents: [], children }]);
}

export function changeNewest(changes: (brood: Brood) => Partial<Brood>): void {
  const all = broods.current.peek();
  broods.set(all.map((brood) => (brood === all.at(-1) ? { ...brood, ...changes(brood) } : brood)));
}

export function breed(parents: string[]): void {
  changeNewest(() => ({ seed: undefined }));
  const all = broods.current.peek();
  const next = { number: (all.at(-1)?.number ?? 0) + 1, parents, children: [], seed: freshSeed() };
  broods.set([...all, next].slice(-MAX_BROODS));
}

export function learn(liked: string[], brood: Brood): void {
  const others = brood.children.filter((code) => !liked.includes(code));
  picks.set([...picks.current.peek(), { liked, others }].slice(-MAX_PICKS));
}

/** Goes back a brood, and forgets the pick that led from it. */
export function goBack(): void {
  const [all, last] = [broods.current.peek(), picks.current.peek().at(-1)];
  if (last?.liked.join() === all.at(-1)?.parents.join())
    picks.set(picks.current.peek().slice(0, -1));
  broods.set(all.slice(0, -1));
}
