/** The buttons that play, share, keep and save the painted level. */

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
    // The address is written at once, so that Back returns to the very last stroke.
    history.replaceState(null, "", paintHref(card));
    go(target(card));
  };
  const openGame = ({ level }: LevelCard): string => {
    openInEditor({ ...level, name: level.name.replace(/ \d+$|_lvl\d+$/, "") });
    return href("vgdl");
  };
  const code = card?.code ?? "";
  const play = (): void => leave(playHref);
  const edit = (): void => leave(openGame);
  const shareTitle = `Share ${card?.level.name}`;
  return (
    <>
      <Button class="primary" icon="play" label="Play" disabled={!card} onClick={play} />
      <ShareButton title={shareTitle} about="It holds the game and the level." code={code} />
      <KeepButton collection={collection} code={code} />
      <Button icon="evolve" label="Edit the game, or evolve more" disabled={!card} onClick={edit} />
    </>
  );
}

export function Files({ card: { level, fileStem } }: { card: LevelCard }): JSX.Element {
  const levelFile = { name: `${fileStem}_lvl0.txt`, text: `${level.level}\n` };
  const gameFile = { name: `${fileStem}.txt`, text: level.description };
  return (
    <div class="row">
      <DownloadButton label="Save the level" file={() => levelFile} />
      <DownloadButton label="Save the game" file={() => gameFile} />
    </div>
  );
}
