/** This game's views, which are fetched together. */

export { DesignerView } from "./design/DesignerView";
export { DefendView } from "./fort/DefendView";
export { MissionsView, MissionView } from "./missions/MissionsView";
