/** What can be done with a mission. */

import type { JSX } from "preact";
import { missionFile } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { share } from "../../../share/sharing";
import { Button } from "../../../shell/buttons";
import { DownloadButton } from "../../../shell/files";
import { href } from "../../../shell/router";
import { collection } from "./collection";

/** From the wave at index `first`, by the computer at index `skill` or else by the visitor. */
export function defendHref(mission: string, first = 0, skill?: number): string {
  return href("defend", {
    mission,
    wave: first > 0 ? String(first + 1) : undefined,
    by: skill?.toString(),
  });
}

export function shareMission(code: string): void {
  share({
    title: "Share this mission",
    about: "It holds every wave, and the curves that they were made for.",
    code,
  });
}

/** Without a `code`, the mission is not ready. */
export function Actions({ code = "" }: { code?: string }): JSX.Element {
  return (
    <>
      <KeepButton collection={collection} code={code} />
      <Button icon="share" label="Share" disabled={!code} onClick={() => shareMission(code)} />
      {["JSON", "CSV"].map((format) => (
        <DownloadButton
          key={format}
          label={format}
          disabled={!code}
          file={() => missionFile(code, format === "CSV")}
        />
      ))}
    </>
  );
}
