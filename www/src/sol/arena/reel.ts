/** The last two scenes of a match, and the passing effects over them. It never touches the match. */

import { type Signal, signal } from "@preact/signals";
import type { Card, Scene } from "../../core";
import type { Slot } from "../../play/input/intent";
import type { Picture } from "../../play/Stage";
import { Effects } from "./draw/effects";
import { Painter } from "./draw/painter";
import { type Happening, happenings } from "./happenings";
import type { Pair, SeatIndex } from "./lineup";

export class Reel implements Picture<Scene> {
  readonly scene: Signal<Scene>;
  previous: Scene;
  readonly effects = new Effects();

  constructor(
    readonly cards: Pair<Card>,
    readonly tags: Pair<string>,
    first: Scene,
  ) {
    this.scene = signal(first);
    this.previous = first;
  }

  get label(): string {
    return `The arena: ${this.cards.map(({ character }) => character.name).join(" against ")}`;
  }

  easelOn(canvas: HTMLCanvasElement): Painter {
    return new Painter(canvas, this);
  }

  /** Moves on by a tick. */
  advance(next: Scene): Happening[] {
    const before = this.scene.peek();
    const happened = happenings(before, next);
    this.effects.note(happened, before);
    // After a fall both are back at their spawn points at once, not on the way there.
    this.previous = happened.some(({ kind }) => kind === "fall") ? next : before;
    this.scene.value = next;
    return happened;
  }

  /** From 0, when an ability has just been used, to 1 when it is ready. */
  charge(seat: SeatIndex, slot: Slot): number {
    const { cast, cooldowns } = this.scene.value.fighters[seat];
    const { rechargeTime } = this.cards[seat].character.abilities[slot];
    return cast?.slot === slot ? 0 : 1 - cooldowns[slot] / Math.max(1, rechargeTime);
  }

  /** Jumps to another moment. */
  cutTo(scene: Scene): void {
    this.effects.clear();
    this.previous = scene;
    this.scene.value = scene;
  }

  /** Shows the latest scene as it is, with nothing to blend from. */
  settle(): void {
    this.previous = this.scene.peek();
  }
}
