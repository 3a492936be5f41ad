/** The form that starts a map's search, with the designer's own settings folded away in it. */

import type { ComponentChildren, JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../../../shell/buttons";
import { download, FileButton, readUpTo } from "../../../shell/files";
import { messageOf } from "../../../shell/notices";
import { seedOf } from "./draft";
import type { MapDraft, SettingsFile } from "./map-draft";
import { SearchForm } from "./SearchForm";
import type { Search } from "./search";

const MAX_FILE_BYTES = 16_000_000;

interface Props<Settings extends SettingsFile> {
  draft: MapDraft<Settings>;
  lastRun: Search | undefined;
  note?: ComponentChildren;
  /** The fields. */
  children: ComponentChildren;
}

export function MapForm<Settings extends SettingsFile>(props: Props<Settings>): JSX.Element {
  const { draft, lastRun, note, children } = props;
  const { settings, games, seed, revision } = draft.state.value;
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
  /** A checkpoint is one line of letters and digits; settings are JSON. */
  const openFile = async (file: File): Promise<void> => {
    const bytes = await readUpTo(file, MAX_FILE_BYTES);
    try {
      if (bytes.includes("{".charCodeAt(0))) draft.load(bytes);
      else draft.fill(draft.search.open(new TextDecoder().decode(bytes)));
    } catch (error) {
      throw new Error(`${file.name}: ${messageOf(error)}`);
    }
  };
  const start = (): void => draft.search.start(JSON.stringify(settings), games, seedOf(seed));
  const save = (): void => {
    const text = draft.search.read(new TextEncoder().encode(JSON.stringify(settings)));
    download({ name: "settings.json", text });
  };
  return (
    <SearchForm
      lastRun={lastRun}
      note={note}
      seed={seed}
      onSeed={(seed) => draft.change({ seed })}
      onStart={() => tryAction(start)}
      error={error}
      noValidate
      summary="Change the settings"
    >
      <div class="atlas-fields" key={revision}>
        {children}
        <div class="row">
          <FileButton onFiles={([file]) => file && tryAction(() => openFile(file))}>
            Open settings or a checkpoint
          </FileButton>
          <Button label="Save settings" onClick={() => tryAction(save)} />
          <Button label="Reset" onClick={() => draft.reset()} />
        </div>
      </div>
    </SearchForm>
  );
}
