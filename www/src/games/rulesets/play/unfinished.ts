/** The game that was last left unfinished, which outlasts the view and the tab. */

import { openSitting, type RulesetCard } from "../../../arcade/core";
import { preference } from "../../../shell/preference";
import type { PlayMode } from "../genre";
import { RulesetSession } from "./session";

/** As a replay's code. */
const unfinished = preference("unfinishedGame", "");

/** The actions with which each game was last stored. */
const stored = new WeakMap<RulesetSession, number[]>();

/** Goes on with it if it is of these rules, and else starts anew. */
export function resumeOrStart(card: RulesetCard, mode: PlayMode): RulesetSession {
  try {
    const { ruleset, seed, actions } = openSitting(unfinished.current.peek());
    if (String(ruleset.genes) === String(card.ruleset.genes) && !mode.startsAnew) {
      const game = new RulesetSession(card, mode, seed);
      game.actions.value = actions;
      return game;
    }
  } catch {
    // There is none, or none that this version can read.
  }
  return new RulesetSession(card, mode);
}

export function saveUnfinished(game: RulesetSession): void {
  // One that the visitor has not moved in yet must not take another's place.
  if (game.lastTurn < 0 && !stored.has(game)) return;
  // Nor must one that Back or Forward merely shows again.
  if (stored.get(game) === game.actions.peek()) return;
  stored.set(game, game.actions.peek());
  if (game.over.peek()) forget();
  else unfinished.set(game.replayCode());
}

export function forget(): void {
  if (unfinished.current.peek()) unfinished.set("");
}
