/** Plays the previews of a character's abilities on a small canvas, one after another. */

import { type Card, catalogue, MovePreview, type Scene } from "../../../core";
import { GameCanvas } from "../../../game/canvas";
import type { Frame, Renderer } from "../../../game/renderer";
import { SceneBuffer } from "../../../game/scene-buffer";
import { runFixedStep } from "../../../play/fixed-step";
import type { Slot } from "../../../play/input/intent";
import type { Pen } from "../../../play/pen";
import { observePixels } from "../../../play/pixel-ratio";
import { ZERO } from "../../../play/vec2";
import { MatchEffects } from "./draw/effects";
import { drawFighters, fightersOf } from "./draw/fighters";
import { SLOT_COLOURS } from "./draw/palette";
import { eventsBetween } from "./events";
import type { Pair } from "./lineup";

const SIZE = { x: 1000, y: 400 };
/** What is shown beside the two fighters, in arena units, and the most that they are enlarged. */
const MARGIN = 400;
const MAX_ZOOM = 1.7;

class PreviewRenderer implements Renderer<Scene> {
  readonly label = "";
  readonly size = SIZE;
  readonly effects = new MatchEffects();
  private caption = { text: "", colour: "" };
  private camera = { centre: ZERO, zoom: 1 };

  constructor(private readonly cards: Pair<Card>) {}

  /** Points the camera at the fighters of a preview's first scene. */
  frame(button: Slot, { fighters: [me, dummy] }: Scene): void {
    const { name, dash, modifiers } = this.cards[0].moves[this.cards[0].buttons[button]];
    const [left, right] = [me.position.x + Math.max(-300, Math.min(0, dash)), dummy.position.x];
    // A shot that bounces needs the wall above them in the picture.
    const [rise, maxZoom] = modifiers.bounces > 0 ? [40, 1] : [-10, MAX_ZOOM];
    const centre = { x: (left + right) / 2, y: me.position.y - rise };
    this.camera = { centre, zoom: Math.min(maxZoom, SIZE.x / (right - left + MARGIN)) };
    this.caption = { text: `${button + 1}  ${name}`, colour: SLOT_COLOURS[button] };
  }

  drawBackdrop(pen: Pen): void {
    pen.context.rect(0, 0, SIZE.x, SIZE.y);
    pen.fill("#0e0c18");
  }

  onTick(scene: Scene, previous: Scene): void {
    this.effects.onTick(eventsBetween(previous, scene), previous, this.cards);
  }

  draw(pen: Pen, frame: Frame<Scene>): void {
    const { context } = pen;
    const [{ centre, zoom }, { width, pitDepth }] = [this.camera, catalogue.arena];
    pen.placed({ x: SIZE.x / 2, y: SIZE.y - 18 }, 0, 1.6, () =>
      pen.text(this.caption.text, ZERO, 0, 26, this.caption.colour),
    );
    // The effects are drawn after this, through the same camera.
    context.translate(SIZE.x / 2 - zoom * centre.x, SIZE.y / 2 - zoom * centre.y);
    context.scale(zoom, zoom);
    pen.line(
      [0, width].map((x) => ({ x, y: 0 })),
      2 * pitDepth,
      "#332d52",
    );
    drawFighters(pen, fightersOf(frame, this.cards), frame.seconds, this.effects);
  }
}

/** With `only`, it repeats that button's ability. Returns a function that ends them. */
export function playPreviews(canvas: HTMLCanvasElement, card: Card, only?: Slot): () => void {
  const renderer = new PreviewRenderer([
    card,
    { ...catalogue.dummy, figure: catalogue.blankFigures[1] },
  ]);
  let button: Slot = only ?? 0;
  let preview: MovePreview;
  const start = (): Scene => {
    preview = new MovePreview(card.code, card.buttons[button]);
    const first = preview.step() as Scene;
    renderer.frame(button, first);
    return first;
  };
  const scenes = new SceneBuffer(renderer, start());
  const gameCanvas = new GameCanvas(canvas, scenes);
  const box = canvas.parentElement ?? canvas;
  const stopFitting = observePixels(box, () => gameCanvas.fit(box.clientWidth, box.clientHeight));
  const { ticksPerSecond } = catalogue.arena;
  const stop = runFixedStep({
    rate: () => ticksPerSecond,
    tick: () => {
      const scene = preview.step();
      if (scene) return scenes.advance(scene, ticksPerSecond);
      preview.free();
      button = only ?? (((button + 1) % 3) as Slot);
      scenes.cutTo(start());
    },
    draw: (blend, seconds) => gameCanvas.draw(blend, seconds),
  });
  return () => {
    stop();
    stopFitting();
    preview.free();
  };
}
