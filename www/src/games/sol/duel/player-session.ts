/** A duel as one of its two players has it. */

import { DuelPeer, delayFor } from "../../../../wasm/duel/solarium";
import type { Frames, RoomState } from "../../../duel/messages";
import type { StageContext } from "../../../game/Stage";
import { messageOf } from "../../../shell/notices";
import { COUNTDOWN_TICKS } from "../arena/arena-session";
import { DuelSession } from "./session";

/** While the direct channel works, the server gets so many inputs at a time. */
const RELAY_BATCH = 6;

export class PlayerSession extends DuelSession {
  /** The frames by which this player's inputs are delayed. */
  private delay = delayFor(0);
  private peer: DuelPeer | undefined;
  private epoch = 0;
  /** Whether the server has relayed what no honest player sends. */
  private hasBadPacket = false;
  /** The room is told each thing once for each of its states. */
  private told: { state?: RoomState; away?: boolean; mismatch?: boolean } = {};

  override attach(stage: StageContext): void {
    super.attach(stage);
    // A hidden tab gets no frames, so it cannot wait for the next to say so.
    document.addEventListener("visibilitychange", () => this.report(), { signal: stage.signal });
    this.report();
  }

  /** A window that has only lost the focus plays on, and a hidden one is reported as away. */
  override pause(): void {}

  override free(): void {
    this.peer?.free();
  }

  replayCode(): string {
    return this.peer?.replayCode() ?? this.game.setup;
  }

  protected pace(): number {
    return this.phase.value === "countdown" ? 1 : (this.peer?.pace ?? 1);
  }

  protected play(): boolean {
    const { room } = this;
    const controls = this.readControls()[room.seat.value ?? 0];
    this.takeArrivals();
    this.report();
    const { peer } = this;
    if (!peer || !controls || !this.isRunning()) return false;
    if (this.waitTicks.value > 0) {
      this.waitTicks.value--;
      this.delay = delayFor(room.ping.value ?? 0);
      return true;
    }
    const step = peer.advance(controls, this.delay);
    room.direct.send(peer.directPacket());
    this.relay(step && room.direct.ping.value !== undefined ? RELAY_BATCH : 1);
    if (step) this.show(step);
    return step !== undefined;
  }

  /** Once the game has ended on the server, what is left of it can always be played out. */
  private isRunning(): boolean {
    const { room } = this;
    const game = room.state.value?.game;
    if (!game) return true;
    const isHeld = this.paused.value || room.own?.away || room.other?.away;
    return !isHeld && room.isConnected.value && game.epoch === this.epoch;
  }

  private relay(minPresses: number): void {
    const packet = this.peer?.relayPacket(minPresses);
    if (packet) this.room.send(packet);
  }

  private takeArrivals(): void {
    for (const arrival of this.room.inbox.splice(0)) {
      if ("frames" in arrival) {
        this.beginEpoch(arrival.frames);
        continue;
      }
      try {
        this.peer?.receive(arrival.packet, arrival.isDirect);
      } catch (error) {
        if (arrival.isDirect) this.room.refuseDirect(messageOf(error));
        else this.hasBadPacket = true;
      }
    }
  }

  private beginEpoch(frames: Frames): void {
    this.peer?.free();
    this.peer = new DuelPeer(this.game.setup, frames, this.room.seat.value ?? 0);
    [this.epoch, this.hasBadPacket] = [frames.epoch, false];
    this.cutTo(this.peer.scene());
    [this.phase.value, this.waitTicks.value] = ["countdown", COUNTDOWN_TICKS];
    if (this.isRunning()) this.room.connectDirectly();
  }

  /** Tells the room what it does not know yet: that this player is away or back, or a mismatch. */
  private report(): void {
    const { room } = this;
    const state = room.state.value;
    if (!state?.game || !room.isConnected.value) return;
    if (this.told.state !== state) this.told = { state };
    const away = this.paused.value || document.hidden;
    // The game goes on from what the server has, so it gets all that was played.
    if (away || !this.isRunning()) this.relay(1);
    if (away !== (this.told.away ?? room.own?.away)) {
      this.told.away = away;
      room.send({ type: "away", away });
    }
    if ((this.hasBadPacket || this.peer?.hasMismatch) && !this.told.mismatch) {
      this.told.mismatch = true;
      room.send({ type: "mismatch", epoch: this.epoch });
    }
  }
}
