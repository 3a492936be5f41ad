/** Views whose code is fetched when they are first shown. */

import { signal } from "@preact/signals";
import type { ComponentType, JSX } from "preact";
import { causeOf } from "../engine/errors";
import { ErrorView } from "./ErrorView";
import { once } from "./functions";

export function lazy(load: () => Promise<ComponentType>): ComponentType {
  const view = signal<ComponentType | undefined>(undefined);
  const request = once(async () => {
    view.value = await load().catch((error: unknown) => () => <LoadError error={error} />);
  });
  return function Lazy(): JSX.Element {
    void request();
    const View = view.value;
    return View ? <View /> : <p class="splash">Loading…</p>;
  };
}

/** Returns a function that makes a lazy view of any component that `load` exports, by its name. */
export function lazyExports<Name extends string>(
  load: () => Promise<Record<Name, ComponentType>>,
): (name: Name) => ComponentType {
  return (name) => lazy(async () => (await load())[name]);
}

function LoadError({ error }: { error: unknown }): JSX.Element {
  // Every browser throws a TypeError for a script that fails to download, each in its own words.
  const cause = error instanceof TypeError ? "the download failed" : causeOf(error);
  return (
    <ErrorView title="This view did not load" reload>
      Solarium could not load it: {cause}. If the connection is up, there may be a new release.
      Reloading keeps all that you have stored.
    </ErrorView>
  );
}
