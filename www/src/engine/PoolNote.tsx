/** A note that says so when an engine's work is held to one thread. */

import type { JSX } from "preact";
import { Callout } from "../shell/loading";
import type { Engine } from "./engine";
import type { Jobs } from "./protocol";

const REASONS = {
  "not isolated":
    "this page is not cross-origin isolated. Open it from localhost, or over https with the isolation headers, to use every core.",
  "pool failed": "the other threads did not start. Reloading the page may help.",
};

export function PoolNote({ of }: { of: Pick<Engine<Jobs>, "pool"> }): JSX.Element | null {
  const fallback = of.pool.value?.fallback;
  if (!fallback) return null;
  return <Callout kind="status">Running on one worker, because {REASONS[fallback]}</Callout>;
}
