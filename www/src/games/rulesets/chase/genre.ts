/** The metrics, modes of play and components of predator/prey games. */

import { type Controller, demonstrate, type RulesetScene } from "../../../arcade/core";
import { plural } from "../../../shell/format";
import type { GenreConfig, PlayMode } from "../genre";
import { Editor } from "./Editor";
import { chaseIn, EntityIcon, Picture, PlayArea } from "./Grid";

/** The controller's whole play is worked out once for each game, since a network has to be trained first. */
function watching(name: string, controller: Controller): PlayMode {
  let known = { seed: -1, steps: [] as ArrayLike<number> };
  return {
    name,
    startsAnew: true,
    isComputersTurn: () => true,
    reply(replay): number | undefined {
      if (known.seed !== replay.seed || replay.actions.length === 0)
        known = { seed: replay.seed, steps: demonstrate(replay, controller) };
      return known.steps[replay.actions.length];
    },
  };
}

function status(tableau: RulesetScene): string {
  const { score, par, stepsLeft, alive, over } = chaseIn(tableau);
  const points = String(score).replace("-", "−");
  if (!over) return `Score ${points}, par ${par}. ${plural(stepsLeft, "step")} left.`;
  const cause = stepsLeft > 0 ? "The cap is passed" : "Time is up";
  return `${alive ? cause : "Caught"}, with a score of ${points}: ${score >= par ? "par is made!" : `par is ${par}.`}`;
}

export const chase: GenreConfig = {
  noun: "predator/prey game",
  metrics: [
    { key: "duration", name: "Duration", about: "steps that the agent survives", digits: 0 },
    {
      key: "challenge",
      name: "Challenge",
      about: "1 when the mean score is par, and less to either side",
      digits: 2,
    },
    { key: "diversity", name: "Diversity", about: "moves by all the pieces", digits: 0 },
    { key: "usability", name: "Usability", about: "arrivals on each cell", digits: 1 },
    { key: "score", name: "Score", about: "at the end of a play", digits: 1 },
    {
      key: "visited",
      name: "Visited",
      about: "the share of the cells that get an arrival",
      digits: 2,
    },
  ],
  advice:
    "Step with the arrow keys, or press the side that you want to go to. Sharing a cell or swapping cells is a touch.",
  curve: "The best network's score",
  learnt: "three generations in a row score alike, which a flat start does too",
  modes: {
    me: { name: "I play", isComputersTurn: () => false, reply: () => undefined },
    rules: watching("Watch the rule-based controller", "rules"),
    neural: watching("Watch a trained network", "neural"),
  },
  defaultMode: "me",
  studyMode: "me",
  pauseMilliseconds: 160,
  status,
  isOver: (tableau) => chaseIn(tableau).over,
  allows: (tableau, action) => chaseIn(tableau).open.includes(action),
  Picture,
  EntityIcon,
  PlayArea,
  Editor,
};
