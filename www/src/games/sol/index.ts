/** The plugin of Sol, a duel of evolved characters. Its front page is in the first download. */

import type { GamePlugin } from "../../game/plugin";
import { lazy, lazyExports } from "../../shell/lazy";
import picture from "../../shell/sun.svg";
import { AimOption } from "./arena/aiming";
import { loadFiles, STORED_CHARACTERS } from "./characters/collection";
import { RunBadge } from "./evolve/RunBadge";
import { HomeView } from "./HomeView";
import { STORED_STAGES } from "./stages/storage";
import "./styles/cards.css";
import "./styles/home.css";

const view = lazyExports(() => import("./views"));
const stageView = lazyExports(() => import("./stages/views"));

export const sol: GamePlugin = {
  id: "sol",
  name: "Sol",
  about: "A duel on the face of a star. Evolve a fighter, then fight with it.",
  picture,
  views: {
    "": { title: "", View: HomeView },
    evolve: {
      title: "Evolve",
      tab: "Evolve",
      Badge: RunBadge,
      View: lazy(async () => (await import("./evolve/EvolveView")).EvolveView),
    },
    arena: { title: "Arena", tab: "Arena", View: view("ArenaView") },
    characters: { title: "Characters", tab: "Characters", View: view("CharactersView") },
    stages: { title: "Stages", tab: "Stages", View: stageView("StagesView") },
    stage: { title: "Edit a stage", View: stageView("StageEditView") },
    edit: { title: "Edit", View: lazy(async () => (await import("./edit/EditView")).EditView) },
    device: {
      title: "Measure this device",
      View: lazy(async () => (await import("./DeviceView")).DeviceView),
    },
  },
  study: () => import("./study/plugin"),
  storage: {
    collection: STORED_CHARACTERS,
    drafts: STORED_STAGES,
    singles: [
      { key: "run.balanced", noun: "run", name: "the last search for balanced fighters" },
      { key: "run.atlas", noun: "run", name: "the last atlas" },
      { key: "run.published", noun: "run", name: "the unfinished run of Sol" },
      { key: "preference.weights", noun: "weights list", name: "the loaded weights" },
      { key: "preference.aimForMe", noun: "control setting", name: "the choice of aiming" },
    ],
  },
  ControlOptions: AimOption,
  LinkView: view("LinkView"),
  onFiles: loadFiles,
};
