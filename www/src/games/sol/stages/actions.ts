/** What can be done with a stage, wherever it is shown. */

import { catalogue, readStageDraft, type Stage, type StageCard, stageFile } from "../../../core";
import { share } from "../../../share/sharing";
import { download, eachFile, readUpTo } from "../../../shell/files";
import { go, href } from "../../../shell/router";
import { addDraft, fileOf } from "./drafts";
import { codeUnlessPublished } from "./shipped";

export function playHref(card: StageCard): string {
  return href("arena", { stage: codeUnlessPublished(card) });
}

export function editHref({ code }: StageCard): string {
  return href("stage", { from: code });
}

export function shareStage({ stage, code }: StageCard): void {
  share({ title: `Share ${stage.name}`, about: "The link holds the whole stage.", code });
}

/** It need not be playable, so that unfinished work can be saved too. */
export function saveStage(stage: Stage): void {
  download(stageFile(JSON.stringify(fileOf(stage))));
}

/** Keeps each file as a draft, and opens the last. The editor shows what is wrong with it. */
export async function loadStages(files: File[]): Promise<void> {
  let last: string | undefined;
  await eachFile(files, async (file) => {
    last = addDraft(readStageDraft(await readUpTo(file, catalogue.maxStageBytes)).stage);
  });
  if (last) go(last);
}
