/** Describes what differs between board games and predator/prey games in the page. */

import type { ComponentType } from "preact";
import type { RulesetCard, RulesetReplay, RulesetScene } from "../../arcade/core";

/** A figure that games are measured by. Its `key` is Rust's name for it. */
export type Metric = { key: string; name: string; about: string; digits: number };

export function metric(name: string, digits: number, about: string): Metric {
  return { key: name.toLowerCase(), name, about, digits };
}

export type PictureProps = { scene: RulesetScene; flipped?: boolean };

/** The `subject` is a type of piece on a board, or a colour in a chase. */
export type IconProps = { scene: RulesetScene; subject: number };

export interface EditorProps {
  card: RulesetCard;
  onChange: (index: number, gene: number) => void;
}

export interface PlayAreaProps extends PictureProps {
  /** The actions that led to the scene. */
  actions: number[];
  /** It is absent while it is not the turn of anybody at this screen. */
  onAct?: (action: number) => void;
}

/** A choice of who plays: people, computers or both. */
export interface PlayMode {
  name: string;
  /** Returns the computer's next action, when it is the computer's turn. */
  reply(replay: RulesetReplay): number | undefined;
  isComputersTurn(replay: RulesetReplay): boolean;
  flipped?: boolean;
  /** Whether choosing this mode starts a new game instead of taking over the current one. */
  startsAnew?: boolean;
}

/** The texts, modes of play and components of one genre. */
export interface GenreConfig {
  /** What one of its games is called, in lower case. */
  noun: string;
  /** The four that Halim and Baig published come first. */
  metrics: Metric[];
  instructions: string;
  learningCurveTitle: string;
  /** It completes "It counts as learnt when …". */
  learntWhen: string;
  /** The modes by their names in the address. Participants in studies play the default one. */
  modes: Record<string, PlayMode>;
  defaultMode: string;
  /** How long a computer waits before each action. */
  pauseMilliseconds: number;
  status(scene: RulesetScene): string;
  isOver(scene: RulesetScene): boolean;
  allows(scene: RulesetScene, action: number): boolean;
  Picture: ComponentType<PictureProps>;
  EntityIcon: ComponentType<IconProps>;
  PlayArea: ComponentType<PlayAreaProps>;
  Editor: ComponentType<EditorProps>;
}
