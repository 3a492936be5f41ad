/** The token by which alone the server knows this browser's votes and scores. */

import { preference } from "../shell/preference";
import { freshToken } from "./api";

const voter = preference("voter", "");

export function voterToken(): string {
  if (!voter.current.peek()) voter.set(freshToken());
  return voter.current.peek();
}
