/** The views of VGDL levels, which are fetched together. */

export { EvolveView } from "./evolve/EvolveView";
export { LevelsView } from "./LevelsView";
export { PaintView } from "./paint/PaintView";
export { PlayView } from "./play/PlayView";
