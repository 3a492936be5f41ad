/** The form that starts an atlas, with the designer's own settings folded away in it. */

import type { JSX } from "preact";
import { useRef, useState } from "preact/hooks";
import { readSettings } from "../../../core";
import { Button } from "../../../shell/buttons";
import { download, FileButton, readUpTo } from "../../../shell/files";
import { Callout } from "../../../shell/loading";
import { messageOf } from "../../../shell/notices";
import { seedOf } from "../evolve/draft";
import { StartRow } from "../evolve/StartRow";
import { BasicSettings } from "./BasicSettings";
import { atlasDraft, change, defaultAtlasDraft, fillDraft, settingsOf } from "./draft";
import { Bounds, Criteria } from "./Ranges";
import { atlas, openAtlas, startAtlas } from "./run";

const MAX_FILE_BYTES = 16_000_000;

/** A checkpoint is one line of letters and digits; settings are JSON. */
async function openFile(file: File): Promise<void> {
  const bytes = await readUpTo(file, MAX_FILE_BYTES);
  try {
    if (bytes.includes("{".charCodeAt(0)))
      change({ settings: settingsOf(bytes), revision: Date.now() });
    else fillDraft(openAtlas(new TextDecoder().decode(bytes)).map.value.plan);
  } catch (error) {
    throw new Error(`${file.name}: ${messageOf(error)}`);
  }
}

export function AtlasSettingsForm(): JSX.Element {
  const { settings, games, seed, revision } = atlasDraft.value;
  const [errorMessage, setErrorMessage] = useState("");
  const details = useRef<HTMLDetailsElement>(null);
  const guarded = async (action: () => unknown): Promise<void> => {
    try {
      await action();
      setErrorMessage("");
    } catch (error) {
      setErrorMessage(messageOf(error));
    }
  };
  const submit = (event: Event): void => {
    event.preventDefault();
    void guarded(() => {
      startAtlas(JSON.stringify(settings), games, seedOf(seed));
      // Folded away, so that the map can be seen.
      details.current?.removeAttribute("open");
    });
  };
  const save = (): void =>
    download({
      name: "settings.json",
      text: readSettings(new TextEncoder().encode(JSON.stringify(settings))),
    });
  return (
    <form class="panel settings" onSubmit={submit} aria-label="Settings" noValidate>
      <StartRow last={atlas.run} seed={seed} onSeed={(seed) => change({ seed })} />
      {errorMessage && <Callout>{errorMessage}.</Callout>}
      <details ref={details}>
        <summary>Ask your own question</summary>
        <div class="atlas-fields" key={revision}>
          <BasicSettings settings={settings} games={games} />
          <Criteria settings={settings} />
          <Bounds settings={settings} />
          <div class="row">
            <FileButton onFiles={([file]) => file && guarded(() => openFile(file))}>
              Open settings or a checkpoint
            </FileButton>
            <Button label="Save settings" onClick={() => guarded(save)} />
            <Button label="Reset" onClick={() => change(defaultAtlasDraft())} />
          </div>
        </div>
      </details>
    </form>
  );
}
