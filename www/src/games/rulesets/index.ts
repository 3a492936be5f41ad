/** Board games and chases are two genres of evolved rules, which share their views. */

import { arcadeViews, withArcade } from "../../arcade/lazy";
import type { GamePlugin } from "../../game/plugin";
import { href } from "../../shell/router";
import boardPicture from "./board/picture.svg?no-inline";
import chasePicture from "./chase/picture.svg?no-inline";

const view = arcadeViews(() => import("./views"));

function genrePlugin(id: "board" | "chase", plural: string) {
  return {
    id,
    home: `${id}-games`,
    views: {
      [id]: { title: "Evolve games", tab: "Evolve", View: view("EvolveView") },
      [`${id}-play`]: { title: "Play", tab: "Play", View: view("PlayView") },
      [`${id}-games`]: { title: "Evolved games", tab: "Games", View: view("GalleryView") },
      [`${id}-rules`]: { title: "Rules", View: view("RulesView") },
    },
    links: {
      content: (rules) => href(`${id}-rules`, { rules }),
      replay: (replay) => href(`${id}-play`, { replay }),
    },
    study: async () => ({ default: (await import("./study")).studyOptions(id) }),
    storage: {
      collection: { prefix: "game.", noun: "evolved game" },
      singles: [
        { key: `run.${id}`, noun: "run", name: `the last run of ${plural}` },
        { key: "preference.unfinishedGame", noun: "unfinished game", name: "the unfinished game" },
      ],
    },
  } satisfies Partial<GamePlugin>;
}

export const board: GamePlugin = {
  ...genrePlugin("board", "board games"),
  name: "Board games",
  about: "Whole new games for two, bred from the rules of chess and checkers.",
  picture: boardPicture,
  duel: async () => (await withArcade(() => import("./duel/plugin"))).options,
};

export const chase: GamePlugin = {
  ...genrePlugin("chase", "predator/prey games"),
  name: "Predator and prey",
  about:
    "Small chases on a grid, with rules that evolve: who moves how, what scores and what kills.",
  picture: chasePicture,
};
