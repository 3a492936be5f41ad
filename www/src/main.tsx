/** Starts the page: registers the games, loads the first Rust module and renders the app. */

import { render } from "preact";
import { loadCore } from "./core";
import { causeOf } from "./engine/errors";
import { games } from "./game/registry";
import { GAMES } from "./games";
import { keepForOffline } from "./hosting/offline";
import { reloadIfBetter } from "./hosting/startup-reload";
import { App } from "./shell/App";
import { ErrorView } from "./shell/ErrorView";
import { warn } from "./shell/notices";

async function start(root: HTMLElement): Promise<void> {
  const core = loadCore();
  // A failure is reported below, unless the page is reloading.
  core.catch(() => {});
  if (await reloadIfBetter()) return;
  const page = await core.then(
    () => <App />,
    (error: unknown) => (
      <ErrorView title="Solarium could not start" reload>
        Its engine did not load: {causeOf(error)}. It needs a connection, and a browser from 2023 or
        later.
      </ErrorView>
    ),
  );
  root.replaceChildren();
  render(page, root);
  keepForOffline();
}

/** Reports a WebAssembly trap, which would otherwise freeze the page without a word. */
function reportTrap(error: unknown): void {
  if (error instanceof WebAssembly.RuntimeError)
    warn(`Solarium's engine stopped: ${causeOf(error)}. Reloading keeps all that you have stored.`);
}

addEventListener("error", ({ error }) => reportTrap(error));
addEventListener("unhandledrejection", ({ reason }) => reportTrap(reason));

try {
  Intl.getCanonicalLocales(navigator.language);
} catch {
  // WebKit may give a locale that is no language tag, such as "C", on which uPlot would throw.
  Object.defineProperty(navigator, "language", { value: "en" });
}

games.push(...GAMES);
const root = document.getElementById("app");
if (root) void start(root);
