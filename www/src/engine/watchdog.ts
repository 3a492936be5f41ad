/** Detects a dead worker by its silence, since a worker that is killed cannot report that. */

const CHECK_MILLISECONDS = 1000;

export class Watchdog {
  private timer: ReturnType<typeof setInterval> | undefined;

  constructor(private timeoutSeconds: number) {}

  /** Calls `onSilence` unless this or `cancel` is called again in time. */
  watch(onSilence: (cause: string) => void): void {
    this.cancel();
    // Timer calls are counted because, unlike the clock, they stop while the device sleeps.
    let checks = 0;
    this.timer = setInterval(() => {
      if (++checks < this.timeoutSeconds) return;
      this.cancel();
      // If the work was only slow, another try gets further.
      this.timeoutSeconds *= 2;
      onSilence(`it has not answered for ${checks} seconds`);
    }, CHECK_MILLISECONDS);
  }

  cancel(): void {
    clearInterval(this.timer);
  }
}
