/** Views that need the module `jobs` on the page's own thread. */

import type { ComponentType } from "preact";
import { lazy } from "../../../shell/lazy";

export async function fetchJobsCore(): Promise<void> {
  await (await import("./core")).loadJobsCore();
}

/** The module comes first, so the view's code may call it while it is being imported. */
export function jobsView(load: () => Promise<ComponentType>): ComponentType {
  return lazy(() => fetchJobsCore().then(load));
}
