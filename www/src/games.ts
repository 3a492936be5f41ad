/** The games, as the masthead and the list of games show them. */

import { computed } from "@preact/signals";
import { href, route } from "./shell/router";
import solPicture from "./shell/sun.svg";
import type { Game } from "./study/core";
import wavesPicture from "./waves/picture.svg?no-inline";

export interface Listed {
  id: Game;
  name: string;
  about: string;
  picture: string;
  home: string;
  /** Its views in the masthead, with their labels. */
  tabs: Record<string, string>;
  otherViews?: string[];
}

const SOL: Listed = {
  id: "sol",
  name: "Sol",
  about: "A duel on the face of a star. Evolve a fighter, then fight with it.",
  picture: solPicture,
  home: href(""),
  tabs: { evolve: "Evolve", arena: "Arena", characters: "Characters" },
};

export const GAMES: Listed[] = [
  SOL,
  {
    id: "waves",
    name: "Waves",
    about:
      "Draw how a mission should feel, watch its enemy waves evolve, and hold the fort against them.",
    picture: wavesPicture,
    home: href("waves"),
    tabs: { waves: "Design", defend: "Defend", missions: "Missions" },
    otherViews: ["mission"],
  },
];

/** Sol, unless the view is another game's or its address names one. */
export const currentGame = computed((): Listed => {
  const { view, query } = route.value;
  const isMeant = ({ id, tabs, otherViews }: Listed): boolean =>
    Object.hasOwn(tabs, view) || otherViews?.includes(view) || query.get("game") === id;
  return GAMES.find(isMeant) ?? SOL;
});
