/** The views of runs, which are fetched together. */

import "../styles/gauntlet.css";
import "../styles/choice.css";
import "../styles/family.css";

export { ChampionView } from "./ChampionView";
export { HallView } from "./HallView";
export { DailyView, RunView } from "./RunView";
