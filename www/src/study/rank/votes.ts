/** The visitor's own votes. Each keeps its replays until the server has it. */

import { warn } from "../../shell/notices";
import { persistStorage } from "../../shell/persistence";
import { Store } from "../../shell/store";
import { ApiError, freshToken, send } from "../api";
import type { Ballot, Vote } from "../core";
import type { StudyPlugin } from "../plugin";
import { pluginOf } from "../plugins";
import { voterToken } from "../voter";

/** The votes, whose keys start with the time at which they were cast. */
export const ballots = new Store<{ vote: Vote; replays?: Ballot["replays"] }>("vote.");

export function ownVotes(plugin: StudyPlugin): Vote[] {
  return [...ballots.all.value.values()]
    .map(({ vote }) => vote)
    .filter(({ playables }) => pluginOf(playables[0]) === plugin);
}

export function castVote(vote: Vote, replays?: Ballot["replays"]): void {
  ballots.set(`${Date.now()}.${freshToken(2)}`, { vote, replays });
  if (ballots.unsaved.peek().size > 0)
    warn(
      "This browser's storage is full or blocked, so your own ranking lasts only until this tab closes.",
    );
  else persistStorage();
}

/** Sends the votes that the server lacks. If it is unreachable, this throws and they wait. */
export async function sendVotes(): Promise<void> {
  for (const [key, ballot] of [...ballots.all.peek()].sort(([a], [b]) => a.localeCompare(b))) {
    if (!ballot.replays) continue;
    try {
      await send("leaderboard/votes", { method: "POST", token: voterToken(), body: ballot });
    } catch (error) {
      if (!(error instanceof ApiError)) throw error;
      warn(`A vote counts only in your own ranking: ${error.message}.`);
    }
    ballots.set(key, { vote: ballot.vote });
  }
}
