/** What a game gives to ranking and studies. `games.ts` lists the kits. */

import type { ComponentType } from "preact";
import type { Play, Playable, Results, Setting, Study } from "./core";

export type Recorded = Pick<Play, "replay" | "device" | "fps">;

export interface TrialProps {
  playable: Playable;
  setting: Setting | null;
  label: string;
  /** How long it takes to count, unless it ends sooner. */
  minimumSeconds: number;
  /** Called however the match ends, even with the tab. */
  onRecorded: (match: Recorded) => void;
  onLeave: () => void;
}

export interface Choice {
  playable: Playable;
  name: string;
  group: string;
}

export interface ChooserProps {
  /** Without it, the first that is pressed is the choice. */
  least?: number;
  onChosen: (choices: Choice[]) => void;
  onClose: () => void;
}

/** Simulated figures, by their names in plain words. */
export type Readings = Map<string, number>;

type Of = ComponentType<{ playable: Playable }>;

export interface Kit {
  words: {
    /** What one of its playables is, in lower case. */
    noun: string;
    /** And what participants see one called. */
    blind: string;
    /** What a player has to do for a match to count. */
    effort: string;
    /** The start of a blind pair's instructions. */
    pair: string;
  };
  usualSetting(): Setting | null;
  nameOf(playable: Playable): string;
  /** All that the visitor could choose, and those of them that they keep. */
  everyPlayable(): Playable[];
  collection(): Playable[];
  measure(playable: Playable): Promise<Readings>;
  Portrait: Of;
  BlindPortrait: Of;
  /** What helps to recall how it played. */
  Reminder?: Of;
  /** One blind match. */
  Trial: ComponentType<TrialProps>;
  Chooser: ComponentType<ChooserProps>;
  /** Offers the game's published study, if there was one. */
  Template?: ComponentType;
  SettingFields?: ComponentType<{ setting: Setting; onChange: (setting: Setting) => void }>;
  /** Beside the visitor's own ranking. */
  Shelf?: ComponentType;
  /** A panel of its own in a study's results. */
  Findings?: ComponentType<{ study: Study; results: Results }>;
}
