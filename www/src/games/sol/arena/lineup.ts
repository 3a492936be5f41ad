/** Who fights, and who controls them. The arena's address holds all of it. */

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

export function defaultOpponent(card: Card): Card {
  const others = catalogue.designed.filter(({ code }) => code !== card.code);
  return others[card.look % others.length] ?? card;
}

export function fightHref(card: Card): string {
  return lineupHref([
    { card, controller: "person" },
    { card: defaultOpponent(card), controller: "beginner" },
  ]);
}

export function watchHref(card: Card): string {
  return lineupHref([
    { card, controller: "classic" },
    { card: defaultOpponent(card), controller: "classic" },
  ]);
}

export function peopleIn(lineup: Lineup): SeatIndex[] {
  return SEATS.filter((seat) => lineup[seat].controller === "person");
}

/** What is written over a fighter. */
export function tagOf(lineup: Lineup, seat: SeatIndex): string {
  if (lineup[seat].controller === "dummy") return CONTROLLERS.dummy;
  if (lineup[seat].controller !== "person") return lineup[seat].card.character.name;
  return peopleIn(lineup).length === 1 ? "You" : `Player ${seat + 1}`;
}
