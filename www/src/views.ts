/** Every view, by the first part of its address. */

import { type ComponentType, h } from "preact";
import { deferred } from "./shell/deferred";
import { GamesView } from "./shell/Games";
import { ArenaView } from "./sol/arena/ArenaView";
import { CharactersView } from "./sol/characters/CharactersView";
import { HomeView } from "./sol/home/HomeView";
import { LinkView } from "./sol/shared/LinkView";

interface Entry {
  title: string;
  View: ComponentType;
}

const EvolveView = deferred(async () => (await import("./sol/evolve/EvolveView")).EvolveView);
const EditView = deferred(async () => (await import("./sol/edit/EditView")).EditView);
const DeviceView = deferred(async () => (await import("./sol/device/DeviceView")).DeviceView);
const BackupView = deferred(async () => (await import("./backup/BackupView")).BackupView);

/** These need the arcade module, which the front page does without. */
function withArcade(load: () => Promise<ComponentType>): ComponentType {
  return deferred(async () => {
    const core = import("./arcade/core").then(({ loadArcadeCore }) => loadArcadeCore());
    return (await Promise.all([load(), core]))[0];
  });
}

/** And these the study module too. */
function withStudies(load: () => Promise<ComponentType>): ComponentType {
  return withArcade(async () => {
    const core = import("./study/core").then(({ loadStudyCore }) => loadStudyCore());
    return (await Promise.all([load(), core]))[0];
  });
}

const ArcadeView = withArcade(async () => (await import("./arcade/ArcadeLink")).ArcadeLink);
const waves = (view: keyof typeof import("./waves/views")): ComponentType =>
  withArcade(async () => (await import("./waves/views"))[view]);

const rulesets = (view: keyof typeof import("./rulesets/views")): ComponentType =>
  withArcade(async () => (await import("./rulesets/views"))[view]);
const rulesetViews = ["board", "chase"].flatMap((genre): [string, Entry][] => [
  [genre, { title: "Evolve games", View: rulesets("EvolveView") }],
  [`${genre}-play`, { title: "Play", View: rulesets("PlayView") }],
  [`${genre}-games`, { title: "Evolved games", View: rulesets("GalleryView") }],
  [`${genre}-rules`, { title: "Rules", View: rulesets("RulesView") }],
]);

const vgdl = (view: keyof typeof import("./vgdl/views")): ComponentType =>
  withArcade(async () => (await import("./vgdl/views"))[view]);

const RankView = withStudies(async () => (await import("./study/rank/RankView")).RankView);
const TakeView = withStudies(async () => (await import("./study/take/TakeView")).TakeView);
const research = (view: "StudiesView" | "DesignView" | "ResultsView"): ComponentType =>
  withStudies(async () => (await import("./study/research"))[view]);

export const VIEWS = new Map<string, Entry>([
  ["", { title: "", View: HomeView }],
  ["arena", { title: "Arena", View: ArenaView }],
  ["characters", { title: "Characters", View: CharactersView }],
  ["device", { title: "Measure this device", View: DeviceView }],
  ["edit", { title: "Edit", View: EditView }],
  ["s", { title: "Shared", View: () => h(LinkView, { StudyView: TakeView, ArcadeView }) }],
  ["rank", { title: "Rank", View: RankView }],
  ["study", { title: "Study", View: TakeView }],
  ["studies", { title: "Studies", View: research("StudiesView") }],
  ["design", { title: "Design a study", View: research("DesignView") }],
  ["results", { title: "Results", View: research("ResultsView") }],
  ["evolve", { title: "Evolve", View: EvolveView }],
  ["games", { title: "Games", View: GamesView }],
  ["backup", { title: "Backup", View: BackupView }],
  ["waves", { title: "Design a mission", View: waves("DesignerView") }],
  ["defend", { title: "Defend", View: waves("DefendView") }],
  ["missions", { title: "Missions", View: waves("MissionsView") }],
  ["mission", { title: "Mission", View: waves("MissionView") }],
  ...rulesetViews,
  ["vgdl", { title: "Evolve levels", View: vgdl("EvolveView") }],
  ["vgdl-play", { title: "Play", View: vgdl("PlayView") }],
  ["vgdl-levels", { title: "Levels", View: vgdl("LevelsView") }],
  ["vgdl-level", { title: "Paint a level", View: vgdl("PaintView") }],
]);
