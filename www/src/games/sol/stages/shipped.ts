/** The stages that come with Solarium. */

import { catalogue, type Stage, type StageCard } from "../../../core";

export function publishedStage(): StageCard {
  return catalogue.stages[0];
}

/** A stage's code for an address or a study, in which the published stage goes without saying. */
export function codeUnlessPublished({ code }: StageCard): string | undefined {
  return code === publishedStage().code ? undefined : code;
}

/** A study holds its stages without their names, so a shipped one is known by its shapes. */
export function nameOf({ stage }: StageCard): string {
  const layout = (of: Stage): string => JSON.stringify({ ...of, name: "" });
  return (catalogue.stages.find((it) => layout(it.stage) === layout(stage))?.stage ?? stage).name;
}

/** One line on how each plays, by its name. */
export const ABOUT: Record<string, string> = {
  Classic: "The published stage: fire above and below, and a pillar between.",
  Island: "Fire on every side, and no wall to save you.",
  Crater: "Circle the pit in the middle, or shoot across it.",
  Bridge: "Two yards, joined by a narrow way with fire on both sides.",
  Alley: "No room to step aside, and fire at both ends.",
  Pillars: "Pillars catch a falling fighter, and shots bounce between them.",
  Billiards: "Walls all around, with six pockets.",
  Cliff: "One wall to stand against, and a long drop in front.",
};
