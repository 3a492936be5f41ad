/** Sends a participant's plays and answers to the server, one at a time, for as long as it takes. */

import { effect, signal } from "@preact/signals";
import { messageOf, notify, warn } from "../../shell/notices";
import { ApiError, type ApiRequest, fetchJson, send } from "../api";
import type { Receipt, Start } from "../core";
import type { Entry, ParticipantSession } from "./session";

const FIRST_WAIT_MILLISECONDS = 1000;
const MAX_WAIT_MILLISECONDS = 15_000;

/** Delivers a session's pending entries, and retries with exponential backoff. */
export class Outbox {
  /** Why the last try failed, if it did. */
  readonly problem = signal<Error | undefined>(undefined);
  private busy = false;
  private isSynced = false;
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;

  /** Delivery goes on while the participant looks at other views. */
  constructor(
    private readonly study: string,
    private readonly session: ParticipantSession,
  ) {
    effect(() => {
      if (session.record && (session.entries.all.value.size > 0 || !this.isSynced))
        queueMicrotask(() => void this.deliver());
    });
    addEventListener("online", () => void this.deliver());
    addEventListener("beforeunload", (event) => {
      if (this.problem.peek() && session.pending.length > 0) event.preventDefault();
    });
  }

  start(start: Start): Promise<Receipt> {
    this.session.claimToken();
    return this.fetchJson("", { method: "PUT", body: start });
  }

  /** Fetches the server's receipt, if the participant got as far as starting. */
  async resume(): Promise<Receipt | undefined> {
    try {
      return this.session.token ? await this.fetchJson("", {}) : undefined;
    } catch (error) {
      if (error instanceof ApiError) return undefined;
      throw error;
    }
  }

  /** Drops all pending entries, and has the server delete the rest as soon as it can be reached. */
  withdraw(): void {
    const { record, entries, drafts } = this.session;
    if (record) this.session.record = { ...record, withdrawing: true };
    for (const store of [entries, drafts]) store.clear();
    void this.deliver();
  }

  private fetchJson(path: string, request: ApiRequest): Promise<Receipt> {
    return fetchJson(`studies/${this.study}/me${path}`, { ...request, token: this.session.token });
  }

  private async deliver(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    clearTimeout(this.retry);
    try {
      while (await this.deliverOne()) this.failures = 0;
      this.problem.value = undefined;
    } catch (error) {
      this.problem.value = error instanceof Error ? error : new Error(messageOf(error));
      this.isSynced = false;
      const wait = Math.min(MAX_WAIT_MILLISECONDS, FIRST_WAIT_MILLISECONDS * 2 ** this.failures++);
      // The wait has jitter, so that a whole room does not come back in the same moment.
      this.retry = setTimeout(() => void this.deliver(), wait * (0.5 + Math.random()));
    } finally {
      this.busy = false;
    }
  }

  /** Returns whether there may be more to do. */
  private async deliverOne(): Promise<boolean> {
    const { record, pending } = this.session;
    if (!record) return false;
    if (record.withdrawing) {
      await send(`studies/${this.study}/me`, { method: "DELETE", token: this.session.token });
      this.session.forget();
      notify("You have withdrawn, and your data are deleted.");
      return false;
    }
    if (!this.isSynced) {
      this.accept(await this.fetchJson("", {}));
      this.isSynced = true;
      return true;
    }
    const [key, entry] = pending[0] ?? [];
    // If the server refused an earlier answer, the rest waits until that is given again.
    if (!key || !entry || entry.turn > record.receipt.answered) return false;
    try {
      this.accept(await this.post(entry));
      if ("answer" in entry) this.session.drafts.set(String(entry.turn), undefined);
    } catch (error) {
      // A server that does not know the participant may only have lost its folder, so all is kept.
      if (!(error instanceof ApiError) || error.status === 404) throw error;
      if ("answer" in entry)
        warn(`Your answer to step ${entry.turn + 1} was not taken: ${error.message}.`);
      this.isSynced = false;
    }
    this.session.entries.set(key, undefined);
    return true;
  }

  private post(entry: Entry): Promise<Receipt> {
    return "play" in entry
      ? this.fetchJson("/plays", { method: "POST", body: entry.play })
      : this.fetchJson(`/answers/${entry.turn}`, { method: "PUT", body: entry.answer });
  }

  private accept(receipt: Receipt): void {
    const { record } = this.session;
    if (record) this.session.record = { ...record, receipt };
  }
}
