/** The views of both genres, which are fetched together. */

export { EvolveView } from "./evolve/EvolveView";
export { GalleryView } from "./GalleryView";
export { PlayView } from "./play/PlayView";
export { RulesView } from "./rules/RulesView";
