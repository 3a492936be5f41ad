/** The researcher's views, which are fetched together. */

export { DesignView } from "./design/DesignView";
export { StudiesView } from "./design/StudiesView";
export { ResultsView } from "./results/ResultsView";
