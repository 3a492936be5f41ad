/** The canvas that a session or a replay is shown on, with the loop that runs it. */

import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { type GameLoop, runFixedStep } from "../play/fixed-step";
import { observePixels } from "../play/pixel-ratio";
import type { Viewport } from "../play/viewport";
import { GameCanvas } from "./canvas";
import type { SceneBuffer } from "./scene-buffer";

/** What a session needs of the stage to take input. */
export interface StageContext {
  surface: HTMLElement;
  viewport: Viewport;
  /** This signal is aborted when the session leaves the stage. */
  signal: AbortSignal;
}

/** What a stage shows: a live session or a replay player. */
export interface StageSource<Scene> extends Omit<GameLoop, "draw"> {
  readonly scenes: SceneBuffer<Scene>;
  attach?(stage: StageContext): void;
}

interface Props<Scene> {
  source: StageSource<Scene>;
  /** Content that is laid over the canvas. */
  children?: ComponentChildren;
}

export function Stage<Scene>({ source, children }: Props<Scene>): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const box = surface.current;
    if (!box || !canvas.current) return;
    const gameCanvas = new GameCanvas(canvas.current, source.scenes);
    const stopFitting = observePixels(box, () => gameCanvas.fit(box.clientWidth, box.clientHeight));
    // Tests and scripts cannot read a canvas, so it exposes the scene that it draws.
    Object.assign(canvas.current, { scene: () => source.scenes.scene.peek() });
    const controller = new AbortController();
    source.attach?.({ surface: box, viewport: gameCanvas.viewport, signal: controller.signal });
    const stop = runFixedStep({
      rate: () => source.rate(),
      tick: () => source.tick(),
      draw: (blend, seconds) => gameCanvas.draw(blend, source.rate() > 0 ? seconds : 0),
    });
    return () => {
      stop();
      stopFitting();
      controller.abort();
    };
  }, [source]);

  return (
    <div class="stage" ref={surface}>
      <canvas ref={canvas} role="img" aria-label={source.scenes.renderer.label} />
      {children}
    </div>
  );
}
