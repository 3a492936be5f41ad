/** The WebSocket to a room, which is opened again whenever it is lost. */

import { tryOr } from "../shell/functions";
import { readAll, write } from "../shell/storage";
import { freshToken, hasServer } from "../study/api";
import type { Destination, Hello, Notice, Request } from "./messages";

/** The server speaks every second. */
const MAX_SILENCE_MILLISECONDS = 6000;
const RETRY_MILLISECONDS = 1000;
/** A server that has answered before gets as long as a player may be away, and one that has not gets less. */
const MAX_TRIES = 90;
const MAX_FIRST_TRIES = 3;
const TAB_KEY = "solarium.v1.duel.tab";

/** A static site may name a server for its rooms. */
function namedServer(): string | undefined {
  return document.querySelector<HTMLMetaElement>('meta[name="solarium-rooms"]')?.content;
}

export async function hasRooms(): Promise<boolean> {
  return namedServer() !== undefined || hasServer();
}

/** They prove whose a seat is. If storage is blocked, they last until the page is reloaded. */
const secrets = {
  tab: tryOr(() => sessionStorage.getItem(TAB_KEY), null) ?? freshToken(),
  browser: readAll("duel.")?.get("browser") ?? freshToken(),
};
tryOr(() => sessionStorage.setItem(TAB_KEY, secrets.tab), undefined);
write("duel.browser", secrets.browser);

/** The types say that what Rust leaves empty is undefined. An array keeps its length, but has a hole. */
const withoutNull = (_key: string, value: unknown): unknown => value ?? undefined;

export interface Listener {
  /** After `closed`, nothing more comes. */
  notice(notice: Notice): void;
  packet?(bytes: Uint8Array): void;
  lost?(): void;
}

export class Connection {
  private socket: WebSocket | undefined;
  private timer: ReturnType<typeof setTimeout> | undefined;
  private triesLeft = MAX_FIRST_TRIES;
  private isWelcome = false;

  constructor(
    private readonly room: Destination,
    private readonly listener: Listener,
  ) {
    this.open();
  }

  /** What is sent while there is no connection is dropped. The room says afresh how things stand. */
  send(message: Request | Uint8Array): void {
    if (!this.isWelcome || this.socket?.readyState !== WebSocket.OPEN) return;
    this.socket.send(message instanceof Uint8Array ? message.slice() : JSON.stringify(message));
  }

  close(): void {
    clearTimeout(this.timer);
    if (this.socket) Object.assign(this.socket, { onmessage: null, onclose: null }).close();
    [this.socket, this.isWelcome] = [undefined, false];
  }

  private open(): void {
    const own = new URL("api/rooms", location.href).href.replace(/^http/, "ws");
    // An https page that names a ws: address is refused at once.
    const socket = tryOr(() => new WebSocket(namedServer() ?? own), undefined);
    this.socket = socket;
    this.expectSomething();
    if (!socket) {
      this.retry();
      return;
    }
    socket.binaryType = "arraybuffer";
    socket.onopen = (): void => {
      const hello: Hello = { release: import.meta.env.VITE_RELEASE, room: this.room, ...secrets };
      socket.send(JSON.stringify(hello));
    };
    socket.onclose = (): void => this.retry();
    socket.onmessage = ({ data }: MessageEvent<string | ArrayBuffer>): void => {
      if (typeof data === "string") this.take(JSON.parse(data, withoutNull));
      else this.listener.packet?.(new Uint8Array(data));
    };
  }

  private take(notice: Notice): void {
    this.expectSomething();
    if (notice.type === "welcome") [this.isWelcome, this.triesLeft] = [true, MAX_TRIES];
    if (notice.type === "closed") this.close();
    this.listener.notice(notice);
  }

  private expectSomething(): void {
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.retry(), MAX_SILENCE_MILLISECONDS);
  }

  private retry(): void {
    this.close();
    if (--this.triesLeft > 0) {
      this.timer = setTimeout(() => this.open(), RETRY_MILLISECONDS);
      this.listener.lost?.();
      return;
    }
    const reason = "the server cannot be reached, or does not let WebSockets through";
    this.listener.notice({ type: "closed", cause: "refused", reason });
  }
}
