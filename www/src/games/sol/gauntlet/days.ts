/** The days of the daily run. */

const MILLISECONDS_A_DAY = 86_400_000;

/** Days are counted in UTC, so that a day's run is the same everywhere. */
export function today(): number {
  return Math.floor(Date.now() / MILLISECONDS_A_DAY);
}

export function dateOf(day: number): string {
  const format = { day: "numeric", month: "short", year: "numeric", timeZone: "UTC" } as const;
  return new Date(day * MILLISECONDS_A_DAY).toLocaleDateString("en-GB", format);
}
