/** Levels are generated for small arcade games that are described in VGDL. */

import { arcadeViews } from "../../arcade/lazy";
import type { GamePlugin } from "../../game/plugin";
import { href } from "../../shell/router";
import picture from "./picture.svg?no-inline";

const view = arcadeViews(() => import("./views"));

export const vgdl: GamePlugin = {
  id: "vgdl",
  name: "Levels",
  about: "Describe a small arcade game in a page of text, and get levels for it that can be won.",
  picture,
  home: "vgdl-levels",
  views: {
    vgdl: { title: "Evolve levels", tab: "Evolve", View: view("EvolveView") },
    "vgdl-play": { title: "Play", tab: "Play", View: view("PlayView") },
    "vgdl-levels": { title: "Levels", tab: "Levels", View: view("LevelsView") },
    "vgdl-level": { title: "Paint a level", View: view("PaintView") },
  },
  links: {
    content: (level) => href("vgdl-play", { level }),
    replay: (replay) => href("vgdl-play", { replay }),
  },
  study: () => import("./study"),
  storage: {
    collection: { prefix: "level.", noun: "level" },
    singles: [
      { key: "run.vgdl", noun: "run", name: "the last run of levels" },
      { key: "preference.vgdlGame", noun: "editor draft", name: "the game in the level editor" },
    ],
  },
};
