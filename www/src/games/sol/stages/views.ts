/** The views of stages, which are fetched together. */

export { StageEditView } from "./StageEditView";
export { StagesView } from "./StagesView";
