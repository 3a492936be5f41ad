/** The weights that a visitor has trained and loaded, which this browser keeps. */

import { catalogue, readWeights } from "../../../core";
import { eachFile, readUpTo } from "../../../shell/files";
import { preference } from "../../../shell/preference";
import { hasShapeOf } from "../../../shell/shape";
import { isOwn } from "./computers";

/** A file of weights, under the name by which replays know it. */
export interface OwnWeights {
  computer: string;
  fileName: string;
  /** The file in Base64. */
  weights: string;
}

/** Two are enough for a match between them. Browser storage has little room for more. */
const MAX_KEPT = 2;

const stored = preference<OwnWeights[]>("weights", []);

/** The kept weights, the newest first. */
export function ownWeights(): OwnWeights[] {
  const isWhole = (each: unknown): boolean =>
    hasShapeOf(each, { computer: "", fileName: "", weights: "" });
  return [stored.current.value].flat().filter(isWhole);
}

export function findOwnWeights(computer: string): OwnWeights | undefined {
  return ownWeights().find((each) => each.computer === computer);
}

/** Reads the files, and reports each bad one by name. Resolves to the last good one, if any. */
export async function readWeightsFiles(files: File[]): Promise<OwnWeights | undefined> {
  let last: OwnWeights | undefined;
  await eachFile(files, async (file) => {
    last = { ...readWeights(await readUpTo(file, catalogue.maxWeightsBytes)), fileName: file.name };
  });
  return last;
}

/** Keeps `added`, and the weights of the computer named `inUse` before any others. A copy of
 * shipped weights needs no keeping. */
export function keepWeights(added: OwnWeights, inUse: string): void {
  if (!isOwn(added.computer)) return;
  const others = ownWeights().filter(({ computer }) => computer !== added.computer);
  others.sort((a, b) => Number(b.computer === inUse) - Number(a.computer === inUse));
  stored.set([added, ...others].slice(0, MAX_KEPT));
}
