/** The registry of games. A new game is added here, and nowhere else outside its own folder. */

import type { GamePlugin } from "../game/plugin";

import { board, chase } from "./rulesets";
import { sol } from "./sol";
import { vgdl } from "./vgdl";
import { waves } from "./waves";

export const GAMES: GamePlugin[] = [sol, waves, board, chase, vgdl];
