/** Stores the game that was last left unfinished, so that it outlasts the view and the tab. */

import { openRulesetReplay, type RulesetCard } from "../../../arcade/core";
import { preference } from "../../../shell/preference";
import type { PlayMode } from "../genre";
import { RulesetSession } from "./session";

/** The link code of the unfinished game's replay, or "". */
const unfinished = preference("unfinishedGame", "");

/** The actions with which each game was last stored. */
const stored = new WeakMap<RulesetSession, number[]>();

/** Resumes the unfinished game if it has these rules, and otherwise starts a new one. */
export function resumeOrStart(card: RulesetCard, mode: PlayMode): RulesetSession {
  try {
    const { ruleset, seed, actions } = openRulesetReplay(unfinished.current.peek());
    if (String(ruleset.genes) === String(card.ruleset.genes) && !mode.startsAnew) {
      const session = new RulesetSession(card, mode, seed);
      session.actions.value = actions;
      return session;
    }
  } catch {
    // There is no unfinished game, or none that this version can read.
  }
  return new RulesetSession(card, mode);
}

export function saveUnfinished(session: RulesetSession): void {
  // A game that the visitor has not moved in yet must not take another's place.
  if (session.lastTurn < 0 && !stored.has(session)) return;
  // Nor must a game that Back or Forward merely shows again.
  if (stored.get(session) === session.actions.peek()) return;
  stored.set(session, session.actions.peek());
  if (session.over.peek()) forgetUnfinished();
  else unfinished.set(session.replayCode());
}

export function forgetUnfinished(): void {
  if (unfinished.current.peek()) unfinished.set("");
}
