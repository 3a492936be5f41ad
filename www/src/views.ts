/** Every view, by the first part of its address. */

import type { ComponentType } from "preact";
import { deferred } from "./shell/deferred";
import { ArenaView } from "./sol/arena/ArenaView";
import { CharactersView } from "./sol/characters/CharactersView";
import { HomeView } from "./sol/home/HomeView";
import { LinkView } from "./sol/shared/LinkView";

const EvolveView = deferred(async () => (await import("./sol/evolve/EvolveView")).EvolveView);
const EditView = deferred(async () => (await import("./sol/edit/EditView")).EditView);
const DeviceView = deferred(async () => (await import("./sol/device/DeviceView")).DeviceView);

export const VIEWS = new Map<string, { title: string; View: ComponentType }>([
  ["", { title: "", View: HomeView }],
  ["arena", { title: "Arena", View: ArenaView }],
  ["characters", { title: "Characters", View: CharactersView }],
  ["device", { title: "Measure this device", View: DeviceView }],
  ["edit", { title: "Edit", View: EditView }],
  ["s", { title: "Shared", View: LinkView }],
  ["evolve", { title: "Evolve", View: EvolveView }],
]);
