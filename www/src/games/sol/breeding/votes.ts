/** Everyone's votes on the server's leaderboard, for its host to steer breeding by. */

import { plural } from "../../../shell/format";
import { send } from "../../../study/api";
import { fetchAsHost } from "../../../study/host";
import { voterToken } from "../../../study/voter";
import { type Judgements, likings } from "../engine/core";

const PARENTS = 2;

export interface Votes {
  judgements: Judgements;
  /** Such as "7 votes by 2 people". */
  source: string;
}

export async function fetchVotes(): Promise<Votes> {
  type Reply = { contenders: Record<number, string>; votes: [number, number, number][] };
  const { contenders, votes } = await fetchAsHost<Reply>("votes?game=sol");
  const judgements = votes.map(([voter, winner, loser]) => ({
    voter,
    liked: [contenders[winner] ?? ""],
    others: [contenders[loser] ?? ""],
  }));
  const voters = new Set(votes.map(([voter]) => voter)).size;
  return { judgements, source: `${plural(votes.length, "vote")} by ${plural(voters, "voter")}` };
}

/** Those of `codes` that the votes would pick. */
export function favourites(judgements: Judgements, codes: string[]): string[] {
  const liking = likings(judgements, codes);
  const order = [...codes.keys()].sort((a, b) => (liking[b] ?? 0) - (liking[a] ?? 0));
  return order.slice(0, PARENTS).flatMap((index) => codes[index] ?? []);
}

export async function putToTheVote(codes: string[]): Promise<void> {
  for (const body of codes)
    await send("leaderboard/contenders", { method: "POST", token: voterToken(), body });
}
