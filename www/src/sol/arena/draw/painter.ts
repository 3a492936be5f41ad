/** Draws a frame, between the reel's last two scenes. */

import { catalogue } from "../../../core";
import type { Brush } from "../../../play/brush";
import { Easel } from "../../../play/easel";
import { prefersStillness } from "../../../play/motion";
import { between } from "../../../play/vec2";
import { Viewport } from "../../../play/viewport";
import { bySeat, type Pair, SEATS } from "../lineup";
import type { Reel } from "../reel";
import { paintHitboxes, paintTelegraph } from "./attacks";
import { Figure } from "./figure";
import { paintDanger, paintFlames, paintFloor } from "./scenery";

export class Painter extends Easel {
  private readonly figures: Pair<Figure>;
  private seconds = 0;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly reel: Reel,
  ) {
    super(new Viewport(canvas, catalogue.arena.width, catalogue.arena.height, true));
    this.figures = bySeat((seat) => new Figure(reel.cards[seat], seat, reel.tags[seat]));
  }

  protected paintBackdrop(brush: Brush): void {
    paintFloor(brush);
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

    this.startFrame(effects.shake(this.seconds));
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
}
