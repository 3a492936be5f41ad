/** Waves is a fort defence whose enemy waves evolve to follow a designer's curves. */

import { arcadeViews } from "../../arcade/lazy";
import type { GamePlugin } from "../../game/plugin";
import { href } from "../../shell/router";
import picture from "./picture.svg?no-inline";

const view = arcadeViews(() => import("./views"));

export const waves: GamePlugin = {
  id: "waves",
  name: "Waves",
  about:
    "Draw how a mission should feel, watch its enemy waves evolve, and hold the fort against them.",
  picture,
  views: {
    waves: { title: "Design a mission", tab: "Design", View: view("DesignerView") },
    defend: { title: "Defend", tab: "Defend", View: view("DefendView") },
    missions: { title: "Missions", tab: "Missions", View: view("MissionsView") },
    mission: { title: "Mission", View: view("MissionView") },
  },
  links: {
    content: (mission) => href("mission", { mission }),
    replay: (replay) => href("defend", { replay }),
  },
  study: () => import("./study/plugin"),
  storage: {
    collection: { prefix: "mission.", noun: "mission" },
    singles: [
      { key: "preference.missionDraft", noun: "editor draft", name: "the mission in the designer" },
    ],
  },
};
