/** Reports the outcome of loading one backup. */

import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Button } from "../shell/buttons";
import { count } from "../shell/format";
import { Callout } from "../shell/loading";
import { warn } from "../shell/notices";
import { announce } from "../shell/storage";
import type { Entries } from "./file";
import { SINGLES } from "./kinds";
import { type MergeResult, tryStore } from "./merge";
import { countByKind, currentWork } from "./work";

export interface LoadedBackup extends MergeResult {
  name: string;
  backup: Entries;
}

const listText = (keys: string[]): string => new Intl.ListFormat("en").format(countByKind(keys));

export function MergeReport({ loaded }: { loaded: LoadedBackup }): JSX.Element {
  const { name, backup, added, present, differing, noRoom, unreadable } = loaded;
  // Runs and drafts are read as the page starts.
  const needsReload = differing.length > 0 || added.some((key) => SINGLES.has(key));
  return (
    <section class="panel backup-outcome" aria-label={name}>
      <h2>{name}</h2>
      <p role="status">
        {added.length > 0 ? `Added ${listText(added)}.` : "Nothing was added."}
        {present.length > 0 && ` This browser already had ${listText(present)}.`}
      </p>
      {noRoom.length > 0 && (
        <Callout>{`There was no room for ${listText(noRoom)}. Keep the file, and load it again once there is.`}</Callout>
      )}
      {unreadable.length > 0 && (
        <Callout>{`${count(unreadable.length)} of its entries could not be read, perhaps for being from a newer Solarium.`}</Callout>
      )}
      {differing.length > 0 && (
        <fieldset>
          <legend>
            A browser has only one of each of these. Yours stay, unless you take the file's:
          </legend>
          {differing.map((key) => (
            <Replacement key={key} storageKey={key} text={backup.get(key) ?? ""} />
          ))}
        </fieldset>
      )}
      {needsReload && (
        <div class="row">
          <Button label="Reload the page" onClick={() => location.reload()} />
          <span class="aside">Loaded runs and drafts show after that.</span>
        </div>
      )}
    </section>
  );
}

/** A checkbox that replaces a stored value with the file's. Unticking it restores the old one. */
function Replacement({ storageKey, text }: { storageKey: string; text: string }): JSX.Element {
  const [own] = useState(() => currentWork().get(storageKey) ?? "");
  const choose = (box: HTMLInputElement): void => {
    if (tryStore(storageKey, box.checked ? text : own)) {
      announce(storageKey);
    } else {
      box.checked = !box.checked;
      warn("This browser's storage is full or blocked.");
    }
  };
  return (
    <label class="checkbox">
      <input type="checkbox" onChange={({ currentTarget }) => choose(currentTarget)} />
      {`Replace ${SINGLES.get(storageKey)?.name}`}
    </label>
  );
}
