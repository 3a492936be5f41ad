/** Tells somebody who has followed a link what the game is. */

import type { JSX } from "preact";
import { href } from "../../shell/router";

export function WhatIsSol(): JSX.Element {
  return (
    <p class="what-is-sol">
      <b>This is Sol,</b> a fighting game whose fighters evolve. Knock the other one into the fire.
      It plays right here, with no account.{" "}
      <a href={href("run", { new: "" })}>Start a run of your own</a>
    </p>
  );
}
