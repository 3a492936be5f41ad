/** The WebRTC channel between two players, which may lose and reorder packets but never waits for one. */

import { signal } from "@preact/signals";
import type { IceServer } from "./messages";

const PING_MILLISECONDS = 250;
/** A channel that is silent for this long is not relied on. */
const MAX_SILENCE_MILLISECONDS = 1000;
const MAX_MESSAGES_A_SECOND = 600;
const MAX_MESSAGE_BYTES = 512;
/** Packets that wait to be sent are only getting old. */
const MAX_BUFFERED_BYTES = 8000;

/** `attempt` tells one try at connecting from the next. */
interface Signal {
  attempt: number;
  description?: RTCSessionDescriptionInit;
  candidate?: RTCIceCandidateInit;
}

interface Listener {
  /** Sends text to the other player, by way of the server. */
  signal(data: string): void;
  packet(bytes: Uint8Array): void;
  /** The other player has broken a limit, and the channel should be closed. */
  refused(reason: string): void;
}

export const CAN_CONNECT_DIRECTLY = typeof RTCPeerConnection === "function";

/** If any step fails the channel just never works, and the relay carries the game. */
export class DirectChannel {
  /** The round trip in milliseconds, while the channel works. */
  readonly ping = signal<number | undefined>(undefined);
  private peer: RTCPeerConnection | undefined;
  private channel: RTCDataChannel | undefined;
  private attempt = 0;
  private steps: Promise<unknown> = Promise.resolve();
  private timer: ReturnType<typeof setInterval> | undefined;
  private lastPong = -Infinity;
  private allowance = MAX_MESSAGES_A_SECOND;

  constructor(private readonly listener: Listener) {}

  /** Starts a new try. Only one of the two players calls this. */
  offer(iceServers: IceServer[]): void {
    this.step(async () => this.describe(this.start(Math.random(), iceServers)));
  }

  takeSignal(data: string, iceServers: IceServer[]): void {
    this.step(async () => {
      const { attempt, description, candidate }: Signal = JSON.parse(data);
      const isOffer = description?.type === "offer";
      const peer = isOffer ? this.start(attempt, iceServers) : this.peer;
      if (!peer || attempt !== this.attempt) return;
      if (description) await peer.setRemoteDescription(description);
      if (candidate) await peer.addIceCandidate(candidate);
      if (isOffer) await this.describe(peer);
    });
  }

  send(message: Uint8Array | string): void {
    const { channel } = this;
    if (channel?.readyState !== "open" || channel.bufferedAmount > MAX_BUFFERED_BYTES) return;
    if (typeof message === "string") channel.send(message);
    else channel.send(message.slice());
  }

  close(): void {
    clearInterval(this.timer);
    this.peer?.close();
    [this.peer, this.channel, this.ping.value] = [undefined, undefined, undefined];
  }

  /** A candidate can be added only after the description that came before it. */
  private step(work: () => Promise<void>): void {
    this.steps = this.steps.then(work).catch(() => {});
  }

  private start(attempt: number, iceServers: IceServer[]): RTCPeerConnection {
    this.close();
    const peer = new RTCPeerConnection({ iceServers });
    const options = { negotiated: true, id: 0, ordered: false, maxRetransmits: 0 };
    const channel = peer.createDataChannel("inputs", options);
    [this.peer, this.channel, this.attempt] = [peer, channel, attempt];
    channel.binaryType = "arraybuffer";
    channel.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>): void => this.take(data);
    peer.onicecandidate = ({ candidate }): void => {
      if (candidate) this.step(async () => this.signal({ attempt, candidate: candidate.toJSON() }));
    };
    this.timer = setInterval(() => {
      const now = performance.now();
      const refill = (MAX_MESSAGES_A_SECOND * PING_MILLISECONDS) / 1000;
      this.allowance = Math.min(MAX_MESSAGES_A_SECOND, this.allowance + refill);
      if (now - this.lastPong > MAX_SILENCE_MILLISECONDS) this.ping.value = undefined;
      this.send(`?${now.toFixed(1)}`);
    }, PING_MILLISECONDS);
    return peer;
  }

  private async describe(peer: RTCPeerConnection): Promise<void> {
    await peer.setLocalDescription();
    this.signal({ attempt: this.attempt, description: peer.localDescription?.toJSON() });
  }

  private signal(signal: Signal): void {
    this.listener.signal(JSON.stringify(signal));
  }

  /** Text is a ping, "?" and a time, or its answer, "!" and the same time. */
  private take(data: string | ArrayBuffer): void {
    const size = typeof data === "string" ? data.length : data.byteLength;
    if (--this.allowance < 0 || size > MAX_MESSAGE_BYTES) {
      this.listener.refused(
        `it may carry only ${MAX_MESSAGES_A_SECOND} messages a second, of ${MAX_MESSAGE_BYTES} bytes`,
      );
    } else if (typeof data !== "string") {
      this.listener.packet(new Uint8Array(data));
    } else if (data.startsWith("?")) {
      this.send(`!${data.slice(1, 20)}`);
    } else {
      const now = performance.now();
      const trip = Math.max(0, now - Number(data.slice(1)));
      if (!(trip < MAX_SILENCE_MILLISECONDS)) return;
      this.lastPong = now;
      this.ping.value = 0.75 * (this.ping.peek() ?? trip) + 0.25 * trip;
    }
  }
}
