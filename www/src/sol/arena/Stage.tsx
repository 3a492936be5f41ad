import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { catalogue } from "../../core";
import { runFixedStep, type Stepped } from "../../play/fixed-step";
import { Viewport } from "../../play/viewport";
import { Painter } from "./draw/painter";
import type { Reel } from "./reel";

/** Something to put on the stage. */
export interface Show extends Omit<Stepped, "draw"> {
  readonly reel: Reel;
  /** Called when it is put on; `signal` is aborted when it is taken off. */
  begin(surface: HTMLElement, viewport: Viewport, signal: AbortSignal): void;
}

interface Props {
  show: Show;
  /** Laid over the arena. */
  children?: ComponentChildren;
}

export function Stage({ show, children }: Props): JSX.Element {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);

  useLayoutEffect(() => {
    const box = surface.current;
    if (!box || !canvas.current) return;
    const viewport = new Viewport(canvas.current, catalogue.arena.width, catalogue.arena.height);
    const painter = new Painter(viewport, show.reel);
    const resizing = new ResizeObserver(() => painter.fit(box.clientWidth, box.clientHeight));
    resizing.observe(box);
    // A canvas shows tests and scripts nothing, so it tells them what it draws.
    Object.assign(canvas.current, { scene: () => show.reel.scene.peek() });
    const ending = new AbortController();
    show.begin(box, viewport, ending.signal);
    const stop = runFixedStep({
      rate: () => show.rate(),
      tick: () => show.tick(),
      draw: (blend, seconds) => painter.paint(blend, show.rate() > 0 ? seconds : 0),
    });
    return () => {
      stop();
      resizing.disconnect();
      ending.abort();
    };
  }, [show]);

  const [left, right] = show.reel.cards.map(({ character }) => character.name);
  return (
    <div class="stage" ref={surface}>
      <canvas ref={canvas} role="img" aria-label={`The arena: ${left} against ${right}`} />
      {children}
    </div>
  );
}
