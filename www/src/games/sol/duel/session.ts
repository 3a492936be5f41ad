/** What a player's and a spectator's view of a duel share. */

import { signal } from "@preact/signals";
import type { DuelStep } from "../../../../wasm/duel/solarium";
import { MatchPlayback, openLink, type Scene } from "../../../core";
import { Corrections, type SceneRules } from "../../../duel/corrections";
import type { GameState } from "../../../duel/messages";
import type { Room } from "../../../duel/room";
import { ArenaSession } from "../arena/arena-session";
import { MatchRenderer } from "../arena/draw/renderer";
import { eventsBetween, hasFall, type MatchEvent } from "../arena/events";
import { bySeat, type Lineup } from "../arena/lineup";

const SCENE_RULES: SceneRules<Scene, MatchEvent> = {
  // In the wait after a fall the scene stays as it is, with its marks of the last tick's hits.
  eventsBetween: (before, after) =>
    before.tick === after.tick ? [] : eventsBetween(before, after),
  keyOf: ({ seat, kind }) => `${seat} ${kind}`,
  isCut: hasFall,
  positionsOf: ({ fighters }) => fighters.map(({ position }) => position),
  withPositions: (scene, positions) => ({
    ...scene,
    fighters: bySeat((seat) => {
      const fighter = scene.fighters[seat];
      return { ...fighter, position: positions[seat] ?? fighter.position };
    }),
  }),
};

export abstract class DuelSession extends ArenaSession {
  /** Whether the server has ended the game, and all that was played has been shown. */
  private readonly isFinished = signal(false);
  private readonly news: { events: MatchEvent[] };
  private corrections: Corrections<Scene, MatchEvent>;

  constructor(
    protected readonly room: Room,
    protected readonly game: Pick<GameState, "number" | "setup">,
  ) {
    const opened = openLink(game.setup);
    if (opened.kind !== "replay") throw new Error("the server sent no fight");
    const own = room.seat.peek();
    const lineup: Lineup = bySeat((seat) => ({
      card: opened.cards[seat],
      controller: seat === own ? "person" : "remote",
    }));
    const tags = bySeat((seat) => (seat === own ? "You" : room.nameOf(seat)));
    const news: { events: MatchEvent[] } = { events: [] };
    const renderer = new MatchRenderer(
      opened.stage.stage,
      opened.cards,
      tags,
      false,
      () => news.events,
    );
    const playback = new MatchPlayback(game.setup);
    const first = playback.seek(0);
    playback.free();
    super(lineup, renderer, first, opened.format);
    [this.news, this.corrections] = [news, new Corrections(SCENE_RULES, first)];
  }

  /** A pause is the room's, so the loop goes on, and sees when it ends. */
  override rate(): number {
    return this.pace() * this.ticksPerSecond;
  }

  tick(): void {
    const [phase, wait] = [this.phase.value, this.waitTicks.value];
    const hasMoved = phase !== "over" && this.play();
    if (!hasMoved) this.scenes.hold();
    const result = this.room.state.value?.results.find(({ number }) => number === this.game.number);
    // The server's word can come a few frames before this screen has shown the end.
    if (result && (result.cause !== "played" || !hasMoved || this.scene.winner !== undefined))
      [this.isFinished.value, this.phase.value] = [true, "over"];
    if (hasMoved || this.phase.value === "over") this.playChimes(phase, wait);
  }

  /** Plays a frame, or one of the countdown's. Returns false if it must wait. */
  protected abstract play(): boolean;

  /** What the clock's rate is multiplied by. */
  protected abstract pace(): number;

  protected isOver(): boolean {
    return this.isFinished.value;
  }

  /** A fall is shown only once it is certain. Until then the picture holds, as it would at a heavy hit. */
  protected show({ scenes, isDoubtful, isWaiting }: DuelStep): void {
    this.corrections.add(scenes);
    if (isDoubtful) {
      this.scenes.hold();
      return;
    }
    const { scene, events } = this.corrections.show();
    this.news.events = events;
    this.scenes.advance(scene, this.rate());
    this.phase.value = isWaiting ? "ring-out" : "fighting";
  }

  protected cutTo(scene: Scene): void {
    this.corrections = new Corrections(SCENE_RULES, scene);
    this.scenes.cutTo(scene);
  }
}
