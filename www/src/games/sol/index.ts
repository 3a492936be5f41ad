/** The plugin of Sol, a duel of evolved characters. Its front page is in the first download. */

import type { ComponentType } from "preact";
import type { GamePlugin } from "../../game/plugin";
import { lazy, lazyExports } from "../../shell/lazy";
import picture from "../../shell/sun.svg";
import { AimOption } from "./arena/aiming";
import { loadFiles, STORED_CHARACTERS } from "./characters/collection";
import { jobsView } from "./engine/lazy";
import { RunBadge } from "./evolve/RunBadge";
import { STORED_CHAMPIONS } from "./gauntlet/storage";
import { HomeView } from "./HomeView";
import { STORED_STAGES } from "./stages/storage";
import "./styles/cards.css";
import "./styles/home.css";

const view = lazyExports(() => import("./views"));
const stageView = lazyExports(() => import("./stages/views"));
const gauntletView = (name: "RunView" | "DailyView" | "HallView"): ComponentType =>
  jobsView(async () => (await import("./gauntlet/views"))[name]);

export const sol: GamePlugin = {
  id: "sol",
  name: "Sol",
  about: "A duel on the face of a star. Win a fight, mutate, and meet a harder foe.",
  picture,
  views: {
    "": { title: "", View: HomeView },
    run: { title: "Run", tab: "Run", View: gauntletView("RunView") },
    daily: { title: "Daily run", View: gauntletView("DailyView") },
    hall: { title: "Hall of champions", View: gauntletView("HallView") },
    breed: {
      title: "Breed",
      tab: "Breed",
      View: jobsView(async () => (await import("./breeding/BreedView")).BreedView),
    },
    evolve: {
      title: "Evolve",
      tab: "Evolve",
      Badge: RunBadge,
      View: jobsView(async () => (await import("./evolve/EvolveView")).EvolveView),
    },
    arena: { title: "Arena", tab: "Arena", View: view("ArenaView") },
    characters: { title: "Characters", tab: "Characters", View: view("CharactersView") },
    stages: { title: "Stages", tab: "Stages", View: stageView("StagesView") },
    stage: { title: "Edit a stage", View: stageView("StageEditView") },
    edit: { title: "Edit", View: lazy(async () => (await import("./edit/EditView")).EditView) },
    device: {
      title: "Measure this device",
      View: jobsView(async () => (await import("./DeviceView")).DeviceView),
    },
  },
  duel: () => import("./duel/plugin").then(({ load }) => load()),
  study: () => import("./study/plugin"),
  storage: {
    collection: STORED_CHARACTERS,
    otherCollections: [STORED_CHAMPIONS],
    drafts: STORED_STAGES,
    singles: [
      { key: "gauntlet.run", noun: "run", name: "the run of fights" },
      { key: "gauntlet.daily", noun: "run", name: "the daily run" },
      { key: "preference.record", noun: "record", name: "the record of wins" },
      { key: "preference.broods", noun: "run", name: "the broods" },
      { key: "preference.picks", noun: "record", name: "the picks that your taste is learnt from" },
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
