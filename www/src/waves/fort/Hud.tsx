import { useComputed } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { waveRules } from "../../arcade/core";
import { count } from "../../shell/format";
import type { Reel } from "./reel";

/** `children` are the tools in its middle. */
export function Hud({
  reel,
  title,
  children,
}: {
  reel: Reel;
  title: string;
  children: ComponentChildren;
}): JSX.Element {
  const fort = useComputed(() => reel.scene.value.fort).value;
  const left = useComputed(() => reel.scene.value.left).value;
  const wave = useComputed(() => reel.scene.value.wave).value;
  const { length } = reel.mission.waves;
  return (
    <div class="huds fort-huds">
      <section class="fort-hud seat-0" aria-label="Fort">
        <span>
          Fort <b>{count(fort)}</b>
        </span>
        <progress max={waveRules.fortHealth} value={fort} aria-label="The fort's health" />
      </section>
      {children}
      <section class="fort-hud" aria-label="Wave">
        <span>{title}</span>
        <small>
          {length > 1 && `${wave + 1} of ${length}: `}
          <b>{left}</b> left
        </small>
      </section>
    </div>
  );
}
