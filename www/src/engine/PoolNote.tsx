import type { JSX } from "preact";
import { Icon } from "../shell/Icon";
import { engine } from "./engine";

const REASONS = {
  "not isolated":
    "this page is not cross-origin isolated. Open it from localhost, or over https with the isolation headers, to use every core.",
  "pool failed": "the other threads did not start. Reloading the page may help.",
};

/** Says so when work is held to one thread. */
export function PoolNote(): JSX.Element | null {
  const fallback = engine.pool.value?.fallback;
  if (!fallback) return null;
  return (
    <p class="callout" role="status">
      <Icon name="warning" /> Running on one worker, because {REASONS[fallback]}
    </p>
  );
}
