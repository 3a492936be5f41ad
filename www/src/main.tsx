import { render } from "preact";
import { loadCore } from "./core";
import { App } from "./shell/App";
import { Mishap } from "./shell/Mishap";
import { messageOf } from "./shell/notices";
import { atlas, Charting } from "./sol/atlas/charting";
import { openCollection } from "./sol/characters/collection";
import { restoreRun } from "./sol/evolve/run";
import { recall } from "./sol/evolve/search";

function restoreWork(): void {
  openCollection();
  recall("published", restoreRun);
  recall("atlas", (checkpoint) => {
    atlas.value = new Charting(checkpoint);
  });
}

async function start(root: HTMLElement): Promise<void> {
  const page = await loadCore()
    .then(restoreWork)
    .then(
      () => <App />,
      (error: unknown) => (
        <Mishap title="Solarium could not start" reload>
          Its engine did not load: {messageOf(error)}. It needs a connection for the first visit,
          and a browser from 2023 or later.
        </Mishap>
      ),
    );
  root.replaceChildren();
  render(page, root);
}

const root = document.getElementById("app");
if (root) void start(root);
