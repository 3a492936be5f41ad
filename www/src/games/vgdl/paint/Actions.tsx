/** What can be done with the painted level. */

import type { JSX } from "preact";
import type { LevelCard } from "../../../arcade/core";
import { KeepButton } from "../../../game/cards";
import { ShareButton } from "../../../share/ShareButton";
import { Button } from "../../../shell/buttons";
import { DownloadButton } from "../../../shell/files";
import { go, href } from "../../../shell/router";
import { collection, paintHref, playHref } from "../collection";
import { openInEditor } from "../evolve/draft";

export function Actions({ card }: { card?: LevelCard }): JSX.Element {
  const leave = (target: (card: LevelCard) => string): void => {
    if (!card) return;
    // So that Back comes to the very last stroke.
    history.replaceState(null, "", paintHref(card));
    go(target(card));
  };
  const evolve = ({ course }: LevelCard): string => {
    openInEditor({ ...course, name: course.name.replace(/ \d+$|_lvl\d+$/, "") });
    return href("vgdl");
  };
  return (
    <>
      <Button
        class="primary"
        icon="play"
        label="Play"
        disabled={!card}
        onClick={() => leave(playHref)}
      />
      <ShareButton
        title={`Share ${card?.course.name}`}
        about="It holds the game and the level."
        code={card?.code ?? ""}
      />
      <KeepButton collection={collection} code={card?.code ?? ""} />
      <Button
        icon="evolve"
        label="Edit the game, or evolve more"
        disabled={!card}
        onClick={() => leave(evolve)}
      />
    </>
  );
}

export function Files({ card: { course, fileStem } }: { card: LevelCard }): JSX.Element {
  const files = {
    level: { name: `${fileStem}_lvl0.txt`, text: `${course.level}\n` },
    game: { name: `${fileStem}.txt`, text: course.description },
  };
  return (
    <div class="row">
      {Object.entries(files).map(([kind, file]) => (
        <DownloadButton key={kind} label={`Save the ${kind}`} file={() => file} />
      ))}
    </div>
  );
}
