/** The one controller of work in the background, such as a search, for every game. */

import { batch, signal } from "@preact/signals";
import type { JobHandle, Listener } from "../engine/engine";

export type RunStatus = "running" | "paused" | "stopped" | "finished" | "failed";

const HEADLINES: Record<RunStatus, string> = {
  running: "Evolving",
  paused: "Paused",
  stopped: "Stopped",
  finished: "Finished",
  failed: "Interrupted",
};

/** A job with a status. It goes on while the visitor looks at other views, and starts by `resume`. */
export abstract class Run {
  readonly status = signal<RunStatus>("paused");
  /** A counter that goes up whenever `serialise` has something new to store. */
  readonly revision = signal(0);

  /** Whether it can go on from where it was after its job has gone. Only such a run offers Pause. */
  readonly isResumable: boolean = false;
  private job: JobHandle | undefined;
  private cause = "";

  /** Why it has failed, or "" if it has not. */
  get failure(): string {
    return this.status.value === "failed" ? this.cause : "";
  }

  get isActive(): boolean {
    return this.status.value === "running" || this.status.value === "paused";
  }

  get headline(): string {
    return HEADLINES[this.status.value];
  }

  /** Whether it has found anything that the visitor might miss if it were replaced. */
  get hasResults(): boolean {
    return false;
  }

  /** The text to store, "" to remove what is stored, or undefined to leave that alone. */
  serialise(): string | undefined {
    return undefined;
  }

  resume(): void {
    if (this.job) this.job.resume?.();
    else this.job = this.start();
    this.setStatus("running");
  }

  pause(): void {
    this.job?.pause?.();
    this.setStatus("paused");
  }

  stop(): void {
    if (this.isActive) this.end("stopped");
  }

  /** Ends its job because another run takes its place. It is left paused if it can go on later. */
  suspend(): void {
    if (this.isActive) this.end(this.isResumable ? "paused" : "stopped");
  }

  protected abstract start(): JobHandle;

  /** Makes a job's listener, which fails the run when the job fails. */
  protected listen<Output>(onOutput: Listener<Output>["output"]): Listener<Output> {
    return {
      output: (output, seconds) => batch(() => onOutput(output, seconds)),
      failed: (message) => this.end("failed", message),
    };
  }

  protected end(status: RunStatus, failure = ""): void {
    this.job?.stop();
    [this.job, this.cause] = [undefined, failure];
    this.setStatus(status);
  }

  protected setStatus(status: RunStatus): void {
    this.status.value = status;
  }
}

/** Returns a test that passes at most once in `seconds`, by the clock that it is given. */
export function throttle(seconds: number, last = -Infinity): (now: number) => boolean {
  return (now) => {
    // The clock starts again with each job.
    const isDue = Math.abs(now - last) >= seconds;
    if (isDue) last = now;
    return isDue;
  };
}
