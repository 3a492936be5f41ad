import type { Signal } from "@preact/signals";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Easel } from "./easel";
import { runFixedStep, type Stepped } from "./fixed-step";
import { observePixels } from "./pixel-ratio";
import type { Viewport } from "./viewport";

/** A game's latest scene, and how to draw it. */
export interface Picture<Scene = unknown> {
  readonly scene: Signal<Scene>;
  /** For those who cannot see it. */
  readonly label: string;
  easelOn(canvas: HTMLCanvasElement): Easel;
}

/** Something to put on the stage. */
export interface Show extends Omit<Stepped, "draw"> {
  readonly reel: Picture;
  /** Called when it is put on; `signal` is aborted when it is taken off. */
  begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void;
}

interface Props {
  show: Show;
  /** Laid over the canvas. */
  children?: ComponentChildren;
}

export function Stage({ show, children }: Props): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const box = surface.current;
    if (!box || !canvas.current) return;
    const painter = show.reel.easelOn(canvas.current);
    const stopFitting = observePixels(box, () => painter.fit(box.clientWidth, box.clientHeight));
    // A canvas shows tests and scripts nothing, so it tells them what it draws.
    Object.assign(canvas.current, { scene: () => show.reel.scene.peek() });
    const ending = new AbortController();
    show.begin(box, painter.viewport, ending.signal);
    const stop = runFixedStep({
      rate: () => show.rate(),
      tick: () => show.tick(),
      draw: (blend, seconds) => painter.paint(blend, show.rate() > 0 ? seconds : 0),
    });
    return () => {
      stop();
      stopFitting();
      ending.abort();
    };
  }, [show]);

  return (
    <div class="stage" ref={surface}>
      <canvas ref={canvas} role="img" aria-label={show.reel.label} />
      {children}
    </div>
  );
}
