/** The games, as the masthead and the list of games show them. */

import { computed } from "@preact/signals";
import boardPicture from "./rulesets/board/picture.svg?no-inline";
import chasePicture from "./rulesets/chase/picture.svg?no-inline";
import { href, route } from "./shell/router";
import solPicture from "./shell/sun.svg";
import type { Game } from "./study/core";
import vgdlPicture from "./vgdl/picture.svg?no-inline";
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
  {
    id: "board",
    name: "Board games",
    about: "Whole new games for two, bred from the rules of chess and checkers.",
    picture: boardPicture,
    home: href("board-games"),
    tabs: { board: "Evolve", "board-play": "Play", "board-games": "Games" },
    otherViews: ["board-rules"],
  },
  {
    id: "chase",
    name: "Predator and prey",
    about:
      "Small chases on a grid, with rules that evolve: who moves how, what scores and what kills.",
    picture: chasePicture,
    home: href("chase-games"),
    tabs: { chase: "Evolve", "chase-play": "Play", "chase-games": "Games" },
    otherViews: ["chase-rules"],
  },
  {
    id: "vgdl",
    name: "Levels",
    about: "Describe a small arcade game in a page of text, and get levels for it that can be won.",
    picture: vgdlPicture,
    home: href("vgdl-levels"),
    tabs: { vgdl: "Evolve", "vgdl-play": "Play", "vgdl-levels": "Levels" },
    otherViews: ["vgdl-level"],
  },
];

/** Sol, unless the view is another game's or its address names one. */
export const currentGame = computed((): Listed => {
  const { view, query } = route.value;
  const isMeant = ({ id, tabs, otherViews }: Listed): boolean =>
    Object.hasOwn(tabs, view) || otherViews?.includes(view) || query.get("game") === id;
  return GAMES.find(isMeant) ?? SOL;
});
