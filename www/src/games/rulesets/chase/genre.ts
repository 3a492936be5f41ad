/** The metrics, modes of play and components of predator/prey games. */

import { type Controller, demonstrate, type RulesetScene } from "../../../arcade/core";
import { plural } from "../../../shell/format";
import { type GenreConfig, metric, type PlayMode } from "../genre";
import { Editor } from "./Editor";
import { asChase, EntityIcon, Picture, PlayArea } from "./Grid";

/** Works out the controller's whole play once a game, since a network has to be trained first. */
function watchMode(name: string, controller: Controller): PlayMode {
  let cached = { seed: -1, steps: [] as ArrayLike<number> };
  return {
    name,
    startsAnew: true,
    isComputersTurn: () => true,
    reply(replay): number | undefined {
      if (cached.seed !== replay.seed || replay.actions.length === 0)
        cached = { seed: replay.seed, steps: demonstrate(replay, controller) };
      return cached.steps[replay.actions.length];
    },
  };
}

function status(scene: RulesetScene): string {
  const { score, par, stepsLeft, alive, over } = asChase(scene);
  const points = String(score).replace("-", "−");
  if (!over) return `Score ${points}, par ${par}. ${plural(stepsLeft, "step")} left.`;
  const cause = stepsLeft > 0 ? "The cap is passed" : "Time is up";
  return `${alive ? cause : "Caught"}, with a score of ${points}: ${score >= par ? "par is made!" : `par is ${par}.`}`;
}

export const chase: GenreConfig = {
  noun: "predator/prey game",
  metrics: [
    metric("Duration", 0, "steps that the agent survives"),
    metric("Challenge", 2, "1 when the mean score is par, and less to either side"),
    metric("Diversity", 0, "moves by all the pieces"),
    metric("Usability", 1, "arrivals on each cell"),
    metric("Score", 1, "at the end of a play"),
    metric("Visited", 2, "the share of the cells that get an arrival"),
  ],
  instructions:
    "Step with the arrow keys, or press the side that you want to go to. Sharing a cell or swapping cells is a touch.",
  learningCurveTitle: "The best network's score",
  learntWhen: "three generations in a row score alike, which a flat start does too",
  modes: {
    me: { name: "I play", isComputersTurn: () => false, reply: () => undefined },
    rules: watchMode("Watch the rule-based controller", "rules"),
    neural: watchMode("Watch a trained network", "neural"),
  },
  defaultMode: "me",
  pauseMilliseconds: 160,
  status,
  isOver: (scene) => asChase(scene).over,
  allows: (scene, action) => asChase(scene).open.includes(action),
  Picture,
  EntityIcon,
  PlayArea,
  Editor,
};
