/** Fetches a game's code together with the arcade module, which the front page does without. */

import type { ComponentType } from "preact";
import { lazyExports } from "../shell/lazy";

/** The two arrive in either order, so the code must not call the module while it is being imported. */
export async function withArcade<Code>(load: () => Promise<Code>): Promise<Code> {
  const core = import("./core").then(({ loadArcadeCore }) => loadArcadeCore());
  return (await Promise.all([load(), core]))[0];
}

/** Like `lazyExports`, for views that need the arcade module. */
export function arcadeViews<Name extends string>(load: () => Promise<Record<Name, ComponentType>>) {
  return lazyExports(() => withArcade(load));
}
