/** The links and buttons that play, keep, share and save a mission. */

import type { JSX } from "preact";
import { missionFile } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { share } from "../../../share/sharing";
import { Button } from "../../../shell/buttons";
import { DownloadButton } from "../../../shell/files";
import { href } from "../../../shell/router";
import { collection } from "./collection";

/** The address that plays from the wave at index `first`. `skill` picks a computer to play. */
export function defendHref(mission: string, first = 0, skill?: number): string {
  const wave = first > 0 ? String(first + 1) : undefined;
  return href("defend", { mission, wave, by: skill?.toString() });
}

export function shareMission(code: string): void {
  const about = "It holds every wave, and the curves that they were made for.";
  share({ title: "Share this mission", about, code });
}

/** The buttons are disabled while there is no `code`, because the mission is not ready. */
export function Actions({ code = "" }: { code?: string }): JSX.Element {
  return (
    <>
      <KeepButton collection={collection} code={code} />
      <Button icon="share" label="Share" disabled={!code} onClick={() => shareMission(code)} />
      <DownloadButton label="JSON" disabled={!code} file={() => missionFile(code, false)} />
      <DownloadButton label="CSV" disabled={!code} file={() => missionFile(code, true)} />
    </>
  );
}
