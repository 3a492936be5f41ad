/** A lineup says which characters fight and who controls them. The arena's address holds it. */

import { type Card, cardOf, catalogue, type StageCard, stageCardOf } from "../../../core";
import { href } from "../../../shell/router";
import { codeUnlessPublished, publishedStage } from "../stages/shipped";
import { BEST, computerNamed, EASIEST } from "./computers";

export type Pair<T> = [T, T];
export type SeatIndex = 0 | 1;
export const SEATS = [0, 1] as const;

/** "person", "dummy", or the name of a computer. */
export type Controller = string;
export const NOT_COMPUTERS = { person: "Person", dummy: "Dummy" };

export interface Player {
  card: Card;
  controller: Controller;
  /** The file of a computer that does not come with Solarium, in Base64. */
  weights?: string;
}
export type Lineup = Pair<Player>;

export function bySeat<T>(make: (seat: SeatIndex) => T): Pair<T> {
  return [make(0), make(1)];
}

export function otherSeat(seat: SeatIndex): SeatIndex {
  return seat === 0 ? 1 : 0;
}

export function withPlayer(lineup: Lineup, seat: SeatIndex, changes: Partial<Player>): Lineup {
  return bySeat((each) => (each === seat ? { ...lineup[each], ...changes } : lineup[each]));
}

/** Throws if a character's code is damaged. */
export function lineupOf(query: URLSearchParams): Lineup {
  const player = (side: string, card: Card, controller: Controller): Player => {
    const [code, asked] = [query.get(side), query.get(`${side}By`) ?? ""];
    return {
      card: code ? cardOf(code) : card,
      controller: Object.hasOwn(NOT_COMPUTERS, asked)
        ? asked
        : (computerNamed(asked) ?? controller),
    };
  };
  return [
    player("left", catalogue.designed[1], "person"),
    player("right", catalogue.designed[2], EASIEST),
  ];
}

/** Throws if the code is damaged. Without one, it is the published stage. */
export function stageOf(code?: string | null): StageCard {
  return code ? stageCardOf(code) : publishedStage();
}

export function lineupHref([left, right]: Lineup, stage: StageCard): string {
  return href("arena", {
    leftBy: left.controller,
    rightBy: right.controller,
    left: left.card.code,
    right: right.card.code,
    stage: codeUnlessPublished(stage),
  });
}

/** Picks another of `among`, and always the same one for the same genes. */
export function opponentFor(card: Card, among: Card[] = catalogue.designed): Card {
  const others = among.filter(({ code }) => code !== card.code);
  return others[card.hash % others.length] ?? card;
}

/** The address of a match in which the visitor plays `card`. */
export function fightHref(
  card: Card,
  other = opponentFor(card),
  by = EASIEST,
  stage = publishedStage(),
): string {
  return lineupHref(
    [
      { card, controller: "person" },
      { card: other, controller: by },
    ],
    stage,
  );
}

/** The address of a match between two computers. */
export function watchHref(card: Card, other = opponentFor(card)): string {
  return lineupHref(
    [
      { card, controller: BEST },
      { card: other, controller: BEST },
    ],
    publishedStage(),
  );
}

export function peopleIn(lineup: Lineup): SeatIndex[] {
  return SEATS.filter((seat) => lineup[seat].controller === "person");
}

/** The label that is written over a fighter. */
export function tagOf(lineup: Lineup, seat: SeatIndex): string {
  if (lineup[seat].controller === "dummy") return NOT_COMPUTERS.dummy;
  if (lineup[seat].controller !== "person") return lineup[seat].card.character.name;
  return peopleIn(lineup).length === 1 ? "You" : `Player ${seat + 1}`;
}
