/** What a game gives to rankings and studies. A playable is the link code of a piece of content. */

import type { ComponentType } from "preact";
import type { OpponentSetting, Play, Playable, Results, Study } from "./core";

/** What is kept of a trial, which is one blind play of an item. */
export type Recording = Pick<Play, "replay" | "device" | "fps">;

export interface TrialProps {
  playable: Playable;
  setting: OpponentSetting | null;
  /** What the participant sees the item called. */
  label: string;
  /** How long a trial must last to count, unless the game ends sooner. */
  minimumSeconds: number;
  /** This is called however the trial ends, even if the tab is closed. */
  onRecorded: (recording: Recording) => void;
  onLeave: () => void;
}

/** A playable that a researcher has chosen. */
export interface Choice {
  playable: Playable;
  name: string;
  /** The group that a study puts it in, or "". */
  group: string;
}

export interface ChooserProps {
  /** How many must be chosen. Without it, the first that is pressed is the choice. */
  min?: number;
  onChosen: (choices: Choice[]) => void;
  onClose: () => void;
}

/** Figures from simulated play, by their names in plain words. */
export type Measurements = Map<string, number>;

type PlayableView = ComponentType<{ playable: Playable }>;

/** What a game has to write. `plugins.tsx` has the defaults of what is optional. */
export interface StudyOptions {
  /** What one of its playables is called, in lower case. */
  noun: string;
  /** One blind, recorded play, which `trialOf` makes. */
  Trial: ComponentType<TrialProps>;
  /** The playables that the visitor keeps. */
  kept(): Playable[];
  /** By default, this is the name that the game's Rust code gives. */
  nameOf?(playable: Playable): string;
  /** The playables that come with the game. By default, they are the presets of its Rust code. */
  presets?(): Playable[];
  /** What participants see a playable called, before its letter. */
  blindName?: string;
  /** What a player has to do for a trial to count. */
  effort?: string;
  /** The start of a blind pair's instructions. */
  pairText?: string;
  /** The figures that a study's results are correlated with. */
  measure?(playable: Playable): Promise<Measurements>;
  Portrait?: PlayableView;
  /** A picture that does not give away which playable it is. */
  BlindPortrait?: PlayableView;
  /** This is shown after a trial, to help the participant recall it. */
  Reminder?: PlayableView;
  Chooser?: ComponentType<ChooserProps>;
  /** Takes the files that are loaded in the default chooser. */
  onFiles?(files: File[]): void;
  /** The fields in which a researcher chooses the opponent, in a game that has one. */
  SettingFields?: ComponentType<{
    setting: OpponentSetting;
    onChange: (setting: OpponentSetting) => void;
  }>;
  /** Offers the game's published study. */
  Template?: ComponentType;
  /** A panel beside the visitor's own ranking. */
  RankPanel?: ComponentType;
  /** A panel in a study's results. */
  ResultsPanel?: ComponentType<{ study: Study; results: Results }>;
}

type Words = "blindName" | "effort" | "pairText";
type Functions = "nameOf" | "presets" | "kept" | "measure";
type Components = "Portrait" | "BlindPortrait" | "Chooser";

/** A game's id and its options, with the defaults filled in. */
export type StudyPlugin = { id: string } & StudyOptions &
  Required<Pick<StudyOptions, Words | Functions | Components>>;

export function codesOf(cards: { code: string }[]): Playable[] {
  return cards.map(({ code }) => code);
}

/** All that the visitor could choose, with their own first. */
export function allPlayables(plugin: StudyPlugin): Playable[] {
  return [...plugin.kept(), ...plugin.presets()];
}
