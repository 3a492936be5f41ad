/** The form that starts an atlas, with the designer's own settings folded away in it. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { readSettings } from "../../../core";
import { Button } from "../../../shell/buttons";
import { download, FileButton, readUpTo } from "../../../shell/files";
import { messageOf } from "../../../shell/notices";
import { seedOf } from "../evolve/draft";
import { SearchForm } from "../evolve/SearchForm";
import { atlasDraft, changeDraft, defaultAtlasDraft, fillDraft, settingsOf } from "./draft";
import { BasicFields, RangeFields } from "./fields";
import { atlasSlot, openAtlas, startAtlas } from "./run";

const MAX_FILE_BYTES = 16_000_000;

/** A checkpoint is one line of letters and digits; settings are JSON. */
async function openFile(file: File): Promise<void> {
  const bytes = await readUpTo(file, MAX_FILE_BYTES);
  try {
    if (bytes.includes("{".charCodeAt(0)))
      changeDraft({ settings: settingsOf(bytes), revision: Date.now() });
    else fillDraft(openAtlas(new TextDecoder().decode(bytes)).map.value.setup);
  } catch (error) {
    throw new Error(`${file.name}: ${messageOf(error)}`);
  }
}

export function AtlasForm(): JSX.Element {
  const { settings, games, seed, revision } = atlasDraft.value;
  const [error, setError] = useState("");
  /** Shows the action's error in the form, and returns whether there was none. */
  const tryAction = async (action: () => unknown): Promise<boolean> => {
    try {
      await action();
      setError("");
      return true;
    } catch (cause) {
      setError(messageOf(cause));
      return false;
    }
  };
  const save = (): void => {
    const text = readSettings(new TextEncoder().encode(JSON.stringify(settings)));
    download({ name: "settings.json", text });
  };
  return (
    <SearchForm
      lastRun={atlasSlot.run}
      seed={seed}
      onSeed={(seed) => changeDraft({ seed })}
      onStart={() => tryAction(() => startAtlas(JSON.stringify(settings), games, seedOf(seed), []))}
      error={error}
      noValidate
      summary="Ask your own question"
    >
      <div class="atlas-fields" key={revision}>
        <BasicFields />
        <RangeFields />
        <div class="row">
          <FileButton onFiles={([file]) => file && tryAction(() => openFile(file))}>
            Open settings or a checkpoint
          </FileButton>
          <Button label="Save settings" onClick={() => tryAction(save)} />
          <Button label="Reset" onClick={() => changeDraft(defaultAtlasDraft())} />
        </div>
      </div>
    </SearchForm>
  );
}
