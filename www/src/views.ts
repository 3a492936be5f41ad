/** Every view, by the first part of its address. */

import type { ComponentType } from "preact";
import { deferred } from "./shell/deferred";
import { ArenaView } from "./sol/arena/ArenaView";
import { CharactersView } from "./sol/characters/CharactersView";
import { HomeView } from "./sol/home/HomeView";

const EvolveView = deferred(async () => (await import("./sol/evolve/EvolveView")).EvolveView);
const DeviceView = deferred(async () => (await import("./sol/device/DeviceView")).DeviceView);

export const VIEWS = new Map<string, { title: string; View: ComponentType }>([
  ["", { title: "", View: HomeView }],
  ["arena", { title: "Arena", View: ArenaView }],
  ["characters", { title: "Characters", View: CharactersView }],
  ["device", { title: "Measure this device", View: DeviceView }],
  ["evolve", { title: "Evolve", View: EvolveView }],
]);
