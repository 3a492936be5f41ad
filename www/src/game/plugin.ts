/** The contract between a game and the rest of the page. `games/index.ts` lists the games. */

import type { ComponentType } from "preact";
import type { DuelOptions } from "../duel/plugin";
import type { StudyOptions } from "../study/plugin";
import type { StoredCollection, StoredDrafts, StoredSingle } from "./storage";

/** A view, which is shown at the address `#/NAME`. */
export interface ViewEntry {
  /** The title of the browser's tab. */
  title: string;
  View: ComponentType;
  /** Its label in the masthead, if it has a place there. */
  tab?: string;
  /** A component that is shown after the tab's label. */
  Badge?: ComponentType;
}

/** A game as the page knows it. All of it is in the first download, so its heavy parts are lazy. */
export interface GamePlugin {
  /** The name under which the game is registered in Rust. */
  id: string;
  name: string;
  /** A sentence or two for the list of games. */
  about: string;
  /** The address of a square picture. */
  picture: string;
  /** Its views by their names, which no other game may use. Tabs appear in this order. */
  views: Record<string, ViewEntry>;
  /** The name of the view that the list of games leads to. It is the first one by default. */
  home?: string;
  /** The addresses at which its share links open, given their codes. */
  links?: Record<"content" | "replay", (code: string) => string>;
  /** Fetches what rankings and studies need of it. */
  study(): Promise<{ default: StudyOptions }>;
  /** Fetches what a room needs of it, if two can play it over a network. */
  duel?(): Promise<DuelOptions>;
  /** What backups hold of it. */
  storage?: {
    collection?: StoredCollection;
    /** Things other than content that are kept by their links' codes. */
    otherCollections?: StoredCollection[];
    drafts?: StoredDrafts;
    singles?: StoredSingle[];
  };
  /** Its own options in the Controls dialog. */
  ControlOptions?: ComponentType;
  /** Shows the share links that the first Rust module opens. Only the first game is asked for it. */
  LinkView?: ComponentType;
  /** Takes the dropped files that no view wants. Only the first game is asked for it. */
  onFiles?(files: File[]): void;
}
