/** Plays the previews of a character's abilities on a small canvas, one after another. */

import { type Card, catalogue, MovePreview, type Scene } from "../../../core";
import { GameCanvas } from "../../../game/canvas";
import type { Frame, Renderer } from "../../../game/renderer";
import { SceneBuffer } from "../../../game/scene-buffer";
import { runFixedStep } from "../../../play/fixed-step";
import type { Slot } from "../../../play/input/intent";
import type { Pen } from "../../../play/pen";
import { observePixels } from "../../../play/pixel-ratio";
import { MatchEffects } from "./draw/effects";
import { drawFighters, fightersOf } from "./draw/fighters";
import { SLOT_COLOURS } from "./draw/palette";
import { eventsBetween } from "./events";
import type { Pair } from "./lineup";

/** The part of the arena in which a preview is played. */
const CORNER = { x: 290, y: 50 };
const SIZE = { x: 1000, y: 400 };

class PreviewRenderer implements Renderer<Scene> {
  readonly label = "";
  readonly size = SIZE;
  readonly effects = new MatchEffects();
  button: Slot = 0;

  constructor(private readonly cards: Pair<Card>) {}

  drawBackdrop(pen: Pen): void {
    pen.context.rect(0, 0, SIZE.x, SIZE.y);
    pen.fill("#0e0c18");
  }

  onTick(scene: Scene, previous: Scene): void {
    this.effects.onTick(eventsBetween(previous, scene), previous);
  }

  draw(pen: Pen, frame: Frame<Scene>): void {
    const { button, cards } = this;
    const slot = cards[0].buttons[button];
    const { bounces } = cards[0].moves[slot].modifiers;
    if (bounces > 0)
      pen.line(
        [0, SIZE.x].map((x) => ({ x, y: 0 })),
        28,
        "#7b71ad",
      );
    const caption = `${button + 1}  ${cards[0].moves[slot].name}`;
    pen.text(caption, { x: 180, y: SIZE.y }, 20, 38, SLOT_COLOURS[button]);
    // The effects are drawn after this, in the same coordinates.
    pen.context.translate(-CORNER.x, -CORNER.y);
    drawFighters(pen, fightersOf(frame, cards), frame.seconds, this.effects);
  }
}

/** Returns a function that ends them. */
export function playPreviews(canvas: HTMLCanvasElement, card: Card): () => void {
  const renderer = new PreviewRenderer([card, catalogue.dummy]);
  const start = (): MovePreview => new MovePreview(card.code, card.buttons[renderer.button]);
  let preview = start();
  const scenes = new SceneBuffer(renderer, preview.step() as Scene);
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
      renderer.button = ((renderer.button + 1) % 3) as Slot;
      preview = start();
      scenes.cutTo(preview.step() as Scene);
    },
    draw: (blend, seconds) => gameCanvas.draw(blend, seconds),
  });
  return () => {
    stop();
    stopFitting();
    preview.free();
  };
}
