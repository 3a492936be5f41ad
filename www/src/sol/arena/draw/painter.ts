/** Draws a frame, between the reel's last two scenes. */

import { prefersStillness } from "../../../play/motion";
import { between } from "../../../play/vec2";
import type { Viewport } from "../../../play/viewport";
import { bySeat, type Pair, SEATS } from "../lineup";
import type { Reel } from "../reel";
import { paintHitboxes, paintTelegraph } from "./attacks";
import { Brush } from "./brush";
import { Figure } from "./figure";
import { paintDanger, paintFlames, paintFloor } from "./scenery";

export class Painter {
  private readonly brush: Brush;
  private readonly floor = document.createElement("canvas");
  private readonly figures: Pair<Figure>;
  private seconds = 0;

  constructor(
    private readonly viewport: Viewport,
    private readonly reel: Reel,
  ) {
    this.brush = new Brush(contextOf(viewport.canvas), viewport);
    this.figures = bySeat((seat) => new Figure(reel.cards[seat], seat, reel.tags[seat]));
  }

  fit(boxWidth: number, boxHeight: number): void {
    const { viewport, floor } = this;
    viewport.fit(boxWidth, boxHeight);
    floor.width = viewport.canvas.width;
    floor.height = viewport.canvas.height;
    const context = contextOf(floor);
    viewport.enter(context);
    paintFloor(new Brush(context, viewport));
    // Resizing blanks the canvas, after this frame was drawn.
    this.paint(1, 0);
  }

  paint(progress: number, elapsedSeconds: number): void {
    const { brush, reel } = this;
    const { effects, cards, previous } = reel;
    const scene = reel.scene.peek();
    const blend = previous === scene ? 1 : progress;
    this.seconds += elapsedSeconds;
    effects.age(elapsedSeconds);
    const seconds = prefersStillness() ? 0 : this.seconds;
    const fighters = bySeat((seat) => {
      const position = between(
        previous.fighters[seat].position,
        scene.fighters[seat].position,
        blend,
      );
      return { ...scene.fighters[seat], position };
    });
    const standing = SEATS.filter((seat) => fighters[seat].stocks > 0);

    this.startFrame();
    paintFlames(brush, seconds);
    for (const seat of standing) {
      paintDanger(brush, fighters[seat].position, fighters[seat].pitGap);
      effects.paintTrail(brush, seat, fighters[seat].position, cards[seat].character.radius);
      paintTelegraph(brush, cards[seat], seat, fighters[seat], blend);
    }
    for (const seat of SEATS) paintHitboxes(brush, cards[seat], seat, fighters[seat], blend);
    for (const seat of standing)
      this.figures[seat].paintBody(brush, fighters[seat], effects.flash(seat), seconds);
    for (const seat of standing)
      this.figures[seat].paintSigns(brush, fighters[seat], (button) =>
        reel.charge(seat, reel.cards[seat].buttons[button]),
      );
    effects.paint(brush);
  }

  private startFrame(): void {
    const { context } = this.brush;
    context.resetTransform();
    context.globalAlpha = 1;
    context.drawImage(this.floor, 0, 0);
    this.viewport.enter(context);
    const shake = this.reel.effects.shake(this.seconds);
    context.translate(shake.x, shake.y);
    context.lineCap = "round";
    context.lineJoin = "round";
  }
}

function contextOf(canvas: HTMLCanvasElement): CanvasRenderingContext2D {
  const context = canvas.getContext("2d", { alpha: false });
  if (!context) throw new Error("this browser would not provide a canvas to draw on");
  return context;
}
