/** A room as one visitor sees it. */

import { batch, computed, signal } from "@preact/signals";
import { tryOr } from "../shell/functions";
import { nickname } from "../shell/nickname";
import { warn } from "../shell/notices";
import { preference } from "../shell/preference";
import { Connection } from "./connection";
import { CAN_CONNECT_DIRECTLY, DirectChannel } from "./direct";
import type { Frames, IceServer, Notice, Player, Request, RoomState } from "./messages";

const REPLAYS_KEY = "solarium.v1.duel.replays";
const MAX_REPLAYS = 7;
const MAX_WAITING = 200;

export const relayOnly = preference("relayOnly", false);

/** Inputs that the game on the screen has yet to take. */
export type Arrival = { frames: Frames } | { packet: Uint8Array; isDirect: boolean };
export type Closed = Extract<Notice, { type: "closed" }>;
type Replays = [number: number, code: string][];

export class Room {
  readonly state = signal<RoomState | undefined>(undefined);
  /** The id of the game that the room is for. */
  readonly game = signal("");
  /** A spectator has none. */
  readonly seat = signal<0 | 1 | undefined>(undefined);
  readonly isConnected = signal(false);
  readonly closed = signal<Closed | undefined>(undefined);
  /** The codes of the last games' replays, by their numbers. They outlast a reload and the server. */
  readonly replays = signal(new Map<number, string>());
  readonly inbox: Arrival[] = [];
  readonly direct = new DirectChannel({
    signal: (data) => this.send({ type: "signal", data }),
    packet: (packet) => this.arrive({ packet, isDirect: true }),
    refused: (reason) => this.refuseDirect(reason),
  });
  /** The round trip between the players in milliseconds, by the way that inputs go now. */
  readonly ping = computed(() => {
    const [first, second] = this.serverPings.value;
    const relayed = first === undefined || second === undefined ? undefined : first + second;
    const ping = this.direct.ping.value ?? relayed;
    return ping === undefined ? undefined : Math.round(ping);
  });
  /** Gives the replay of the game on the screen, for when the server cannot. */
  replaySoFar: (() => string) | undefined;
  private readonly serverPings = signal<(number | undefined)[]>([]);
  private readonly connection: Connection;
  private iceServers: IceServer[] = [];
  private hasRefusedDirect = false;

  constructor(
    readonly id: string,
    /** Only a game that runs by the clock connects its players directly. */
    private readonly isRealTime: boolean,
  ) {
    const stored: { id: string; replays: Replays } | null = tryOr(
      () => JSON.parse(sessionStorage.getItem(REPLAYS_KEY) ?? "null"),
      null,
    );
    if (stored?.id === id) this.replays.value = new Map(stored.replays);
    this.connection = new Connection(
      { id },
      {
        notice: (notice) => batch(() => this.take(notice)),
        packet: (packet) => this.arrive({ packet, isDirect: false }),
        lost: () => this.lose(),
      },
    );
  }

  get own(): Player | undefined {
    const seat = this.seat.value;
    return seat === undefined ? undefined : this.state.value?.players[seat];
  }

  get other(): Player | undefined {
    const seat = this.seat.value;
    return seat === undefined ? undefined : this.state.value?.players[1 - seat];
  }

  nameOf(seat: number): string {
    return this.state.value?.players[seat]?.name || `Player ${seat + 1}`;
  }

  send(message: Request | Uint8Array): void {
    if (this.seat.peek() !== undefined) this.connection.send(message);
  }

  sendProfile(): void {
    const name = nickname.current.peek().replace(/\p{Cc}|\p{Cs}/gu, " ");
    this.send({ type: "profile", name, direct: this.allowsDirect });
  }

  setReady(ready: boolean): void {
    this.send({ type: "ready", ready, revision: this.state.peek()?.revision ?? 0 });
  }

  /** Call it when a game starts or goes on. Before that, nobody has agreed to show their address. */
  connectDirectly(): void {
    if (this.seat.peek() === 0 && this.mayConnectDirectly && this.direct.ping.peek() === undefined)
      this.direct.offer(this.iceServers);
  }

  refuseDirect(reason: string): void {
    this.direct.close();
    this.hasRefusedDirect = true;
    this.sendProfile();
    warn(
      `The direct connection was closed, because ${reason}. The game goes on through the server.`,
    );
  }

  keepReplaySoFar(): void {
    const game = this.state.peek()?.game;
    if (game && this.replaySoFar) this.keepReplay(game.number, this.replaySoFar());
  }

  /** The seat stays this visitor's. */
  disconnect(): void {
    this.lose();
    this.connection.close();
  }

  private get allowsDirect(): boolean {
    const isWanted = this.isRealTime && !relayOnly.current.peek();
    return CAN_CONNECT_DIRECTLY && isWanted && !this.hasRefusedDirect;
  }

  private get mayConnectDirectly(): boolean {
    const players = [0, 1].map((seat) => this.state.peek()?.players[seat]);
    return this.allowsDirect && players.every((it) => it?.direct && it.connected);
  }

  private arrive(arrival: Arrival): void {
    // Between games and in a hidden tab, nothing is taken out. The relay brings each input anyway.
    const isSpare = "packet" in arrival && arrival.isDirect && this.inbox.length >= MAX_WAITING;
    if (!isSpare) this.inbox.push(arrival);
  }

  private lose(): void {
    if (this.isConnected.peek()) this.keepReplaySoFar();
    this.isConnected.value = false;
    this.direct.close();
  }

  private keepReplay(number: number, code: string): void {
    const replays: Replays = [...new Map(this.replays.peek()).set(number, code)].slice(
      -MAX_REPLAYS,
    );
    this.replays.value = new Map(replays);
    const stored = JSON.stringify({ id: this.id, replays });
    tryOr(() => sessionStorage.setItem(REPLAYS_KEY, stored), undefined);
  }

  private take(notice: Notice): void {
    switch (notice.type) {
      case "welcome":
        [this.game.value, this.iceServers] = [notice.game, notice.iceServers];
        this.seat.value = notice.seat as 0 | 1 | undefined;
        this.sendProfile();
        break;
      case "state":
        if (notice.game && notice.game.number !== this.state.peek()?.game?.number)
          this.inbox.length = 0;
        [this.state.value, this.isConnected.value] = [notice, true];
        if (!this.mayConnectDirectly) this.direct.close();
        break;
      case "frames":
        this.arrive({ frames: notice });
        break;
      case "replay":
        this.keepReplay(notice.number, notice.code);
        break;
      case "signal":
        if (this.mayConnectDirectly && this.state.peek()?.game)
          this.direct.takeSignal(notice.data, this.iceServers);
        break;
      case "pings":
        this.serverPings.value = notice.milliseconds;
        break;
      case "closed":
        this.lose();
        this.closed.value = notice;
    }
  }
}
