/** The settings of the next run of a map's search, as the form has them. */

import { type Signal, signal } from "@preact/signals";
import type { Metric, Profile } from "../../../core";

/** What the settings files of both searches have. A limit that is null or absent does not apply. */
export interface SettingsFile {
  player: Profile;
  /** Each opponent is a designed character's name or a link code. */
  opponents: string[];
  criteria: Record<Metric, { least?: number | null; most?: number | null }>;
  /** By the part of a character, and then by the gene. */
  bounds: Record<string, Record<string, (number | null)[]>>;
}

interface State<Settings> {
  settings: Settings;
  games: number;
  seed: string;
  /** It changes when the whole draft is replaced, so that the form's fields start afresh. */
  revision: number;
}

/** A run's config, with the text of its settings file. */
interface Setup {
  settings: string;
  games: number;
  seed: string;
}

/** What differs between the searches. Each function throws if its input is not valid. */
interface DraftedSearch {
  defaultGames: number;
  /** Spells out every setting of a file. */
  read(file: Uint8Array): string;
  /** Makes a checkpoint's run the present one. */
  open(checkpoint: string): Setup;
  start(settings: string, games: number, seed: bigint): void;
}

export class MapDraft<Settings extends SettingsFile> {
  readonly state: Signal<State<Settings>>;

  constructor(readonly search: DraftedSearch) {
    this.state = signal(this.defaults());
  }

  change(changes: Partial<State<Settings>>): void {
    this.state.value = { ...this.state.value, ...changes };
  }

  edit(modify: (settings: Settings) => void): void {
    const settings = structuredClone(this.state.value.settings);
    modify(settings);
    this.change({ settings });
  }

  fill({ settings, games, seed }: Setup): void {
    this.state.value = { settings: JSON.parse(settings), games, seed, revision: Date.now() };
  }

  /** Takes the settings of a file, and keeps the budget and the seed. */
  load(file: Uint8Array): void {
    this.fill({ ...this.state.value, settings: this.search.read(file) });
  }

  reset(): void {
    this.state.value = this.defaults();
  }

  private defaults(): State<Settings> {
    const settings = JSON.parse(this.search.read(new TextEncoder().encode("{}")));
    return { settings, games: this.search.defaultGames, seed: "", revision: Date.now() };
  }
}
