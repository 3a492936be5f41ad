/** What sets board games and predator/prey games apart in the page. */

import type { ComponentType } from "preact";
import type { RulesetCard, RulesetReplay, RulesetScene } from "../../arcade/core";

export interface Metric {
  key: string;
  name: string;
  about: string;
  digits: number;
}

export interface EditorProps {
  card: RulesetCard;
  onChange: (index: number, gene: number) => void;
}

export interface PlayAreaProps {
  tableau: RulesetScene;
  /** All that led to it. */
  actions: number[];
  /** Absent while it is nobody's turn at this screen. */
  onAct?: (action: number) => void;
  flipped?: boolean;
}

/** Who plays, by the word in the address. */
export interface PlayMode {
  name: string;
  /** The computer's next action, where it is the computer's turn. */
  reply(replay: RulesetReplay): number | undefined;
  isComputersTurn(replay: RulesetReplay): boolean;
  flipped?: boolean;
  /** It cannot take over a game that is under way. */
  startsAnew?: boolean;
}

export interface GenreConfig {
  /** In lower case. */
  noun: string;
  /** The four published ones first. */
  metrics: Metric[];
  /** How to work the table. */
  advice: string;
  curve: string;
  /** When networks count as having learnt it. */
  learnt: string;
  modes: Record<string, PlayMode>;
  /** The keys of those that a visitor gets at first, and that participants get. */
  defaultMode: string;
  studyMode: string;
  /** Between a computer's actions. */
  pauseMilliseconds: number;
  status(tableau: RulesetScene): string;
  isOver(tableau: RulesetScene): boolean;
  allows(tableau: RulesetScene, action: number): boolean;
  Picture: ComponentType<{ tableau: RulesetScene }>;
  /** Of a type or a colour. */
  EntityIcon: ComponentType<{ tableau: RulesetScene; subject: number }>;
  PlayArea: ComponentType<PlayAreaProps>;
  Editor: ComponentType<EditorProps>;
}
