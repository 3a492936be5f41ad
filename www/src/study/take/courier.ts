/** Takes a sitting's entries to the server, one at a time, for as long as it takes. */

import { effect, signal } from "@preact/signals";
import { messageOf, tell, warn } from "../../shell/notices";
import { ask, type Call, Refused, send } from "../api";
import type { Receipt, Start } from "../core";
import type { Entry, Sitting } from "./sitting";

const FIRST_WAIT_MILLISECONDS = 1000;
const LONGEST_WAIT_MILLISECONDS = 15_000;

export class Courier {
  /** Why the last try failed, if it did. */
  readonly trouble = signal<Error | undefined>(undefined);
  private busy = false;
  private inStep = false;
  private failures = 0;
  private retry: ReturnType<typeof setTimeout> | undefined;

  /** It goes on while the participant looks at other views. */
  constructor(
    private readonly study: string,
    private readonly sitting: Sitting,
  ) {
    effect(() => {
      if (sitting.session && (sitting.entries.all.value.size > 0 || !this.inStep))
        queueMicrotask(() => void this.deliver());
    });
    addEventListener("online", () => void this.deliver());
    addEventListener("beforeunload", (event) => {
      if (this.trouble.peek() && sitting.pending.length > 0) event.preventDefault();
    });
  }

  start(start: Start): Promise<Receipt> {
    this.sitting.claimToken();
    return this.ask("", { method: "PUT", body: start });
  }

  /** What the server has, if the participant got as far as starting. */
  async resume(): Promise<Receipt | undefined> {
    try {
      return this.sitting.token ? await this.ask("", {}) : undefined;
    } catch (error) {
      if (error instanceof Refused) return undefined;
      throw error;
    }
  }

  /** It is sent in place of all that waits, whenever the server can be reached. */
  withdraw(): void {
    const { session, entries, drafts } = this.sitting;
    if (session) this.sitting.session = { ...session, withdrawing: true };
    for (const drawer of [entries, drafts]) drawer.clear();
    void this.deliver();
  }

  private ask(path: string, call: Call): Promise<Receipt> {
    return ask(`studies/${this.study}/me${path}`, { ...call, token: this.sitting.token });
  }

  private async deliver(): Promise<void> {
    if (this.busy) return;
    this.busy = true;
    clearTimeout(this.retry);
    try {
      while (await this.deliverOne()) this.failures = 0;
      this.trouble.value = undefined;
    } catch (error) {
      this.trouble.value = error instanceof Error ? error : new Error(messageOf(error));
      this.inStep = false;
      const wait = Math.min(
        LONGEST_WAIT_MILLISECONDS,
        FIRST_WAIT_MILLISECONDS * 2 ** this.failures++,
      );
      // Unevenly, so that a whole room does not come back in the same moment.
      this.retry = setTimeout(() => void this.deliver(), wait * (0.5 + Math.random()));
    } finally {
      this.busy = false;
    }
  }

  /** Returns whether there may be more to do. */
  private async deliverOne(): Promise<boolean> {
    const { session, pending } = this.sitting;
    if (!session) return false;
    if (session.withdrawing) {
      await send(`studies/${this.study}/me`, { method: "DELETE", token: this.sitting.token });
      this.sitting.forget();
      tell("You have withdrawn, and your data are deleted.");
      return false;
    }
    if (!this.inStep) {
      this.accept(await this.ask("", {}));
      this.inStep = true;
      return true;
    }
    const [key, entry] = pending[0] ?? [];
    // After a gap, the rest waits until the participant has filled it.
    if (!key || !entry || entry.turn > session.receipt.answered) return false;
    try {
      this.accept(await this.post(entry));
      if ("answer" in entry) this.sitting.drafts.set(String(entry.turn), undefined);
    } catch (error) {
      // A server that does not know the participant may only have lost its folder, so all is kept.
      if (!(error instanceof Refused) || error.status === 404) throw error;
      if ("answer" in entry)
        warn(`Your answer to step ${entry.turn + 1} was not taken: ${error.message}.`);
      this.inStep = false;
    }
    this.sitting.entries.set(key, undefined);
    return true;
  }

  private post(entry: Entry): Promise<Receipt> {
    return "play" in entry
      ? this.ask("/plays", { method: "POST", body: entry.play })
      : this.ask(`/answers/${entry.turn}`, { method: "PUT", body: entry.answer });
  }

  private accept(receipt: Receipt): void {
    const { session } = this.sitting;
    if (session) this.sitting.session = { ...session, receipt };
  }
}
