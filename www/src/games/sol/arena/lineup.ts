/** A lineup says which characters fight and who controls them. The arena's address holds it. */

import { type Card, type Computer, cardOf, catalogue } from "../../../core";
import { href } from "../../../shell/router";

export type Pair<T> = [T, T];
export type SeatIndex = 0 | 1;
export const SEATS = [0, 1] as const;

export type Controller = "person" | "dummy" | Computer;
export const CONTROLLERS: Record<Controller, string> = {
  person: "Person",
  dummy: "Dummy",
  beginner: "Gentle computer",
  classic: "Fair computer",
  described: "Wary computer",
  sharp: "Quick computer",
  strong: "Hard computer",
};
/** The controller to offer next to a person who has beaten this one. */
export const HARDER: Partial<Record<Controller, Controller>> = {
  dummy: "beginner",
  beginner: "classic",
  classic: "sharp",
  described: "sharp",
  sharp: "strong",
};

export interface Player {
  card: Card;
  controller: Controller;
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
      controller: Object.hasOwn(CONTROLLERS, asked) ? (asked as Controller) : controller,
    };
  };
  return [
    player("left", catalogue.designed[1], "person"),
    player("right", catalogue.designed[2], "beginner"),
  ];
}

export function lineupHref([left, right]: Lineup): string {
  return href("arena", {
    leftBy: left.controller,
    rightBy: right.controller,
    left: left.card.code,
    right: right.card.code,
  });
}

/** Picks one of the other designed characters, and always the same one for the same genes. */
export function designedOpponent(card: Card): Card {
  const others = catalogue.designed.filter(({ code }) => code !== card.code);
  return others[card.look % others.length] ?? card;
}

/** The address of a match in which the visitor plays `card`. */
export function fightHref(card: Card, other = designedOpponent(card), by?: Computer): string {
  return lineupHref([
    { card, controller: "person" },
    { card: other, controller: by ?? "beginner" },
  ]);
}

/** The address of a match between two computers. */
export function watchHref(card: Card, other = designedOpponent(card)): string {
  return lineupHref([
    { card, controller: "classic" },
    { card: other, controller: "classic" },
  ]);
}

export function peopleIn(lineup: Lineup): SeatIndex[] {
  return SEATS.filter((seat) => lineup[seat].controller === "person");
}

/** The label that is written over a fighter. */
export function tagOf(lineup: Lineup, seat: SeatIndex): string {
  if (lineup[seat].controller === "dummy") return CONTROLLERS.dummy;
  if (lineup[seat].controller !== "person") return lineup[seat].card.character.name;
  return peopleIn(lineup).length === 1 ? "You" : `Player ${seat + 1}`;
}
