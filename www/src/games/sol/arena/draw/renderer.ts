/** Draws the arena and the two fighters, and plays a match's sounds. */

import type { Card, Scene } from "../../../../core";
import { catalogue } from "../../../../core";
import type { Frame, Renderer } from "../../../../game/renderer";
import type { Pen } from "../../../../play/pen";
import { between } from "../../../../play/vec2";
import { eventsBetween, hasFall } from "../events";
import type { Pair } from "../lineup";
import { bySeat, SEATS } from "../lineup";
import { playSounds } from "../sounds";
import { drawHitboxes, drawTelegraph } from "./attacks";
import { MatchEffects } from "./effects";
import { FighterSprite } from "./fighter";
import { drawDanger, drawFlames, drawFloor } from "./scenery";

export class MatchRenderer implements Renderer<Scene> {
  readonly label: string;
  readonly size = { x: catalogue.arena.width, y: catalogue.arena.height };
  readonly mayTurn = true;
  readonly effects = new MatchEffects();
  readonly drawBackdrop = drawFloor;
  private readonly sprites: Pair<FighterSprite>;

  /** `tags` are written over the fighters. */
  constructor(
    private readonly cards: Pair<Card>,
    tags: Pair<string>,
    private readonly isSilent = false,
  ) {
    this.label = `The arena: ${cards.map(({ character }) => character.name).join(" against ")}`;
    this.sprites = bySeat((seat) => new FighterSprite(cards[seat], seat, tags[seat]));
  }

  onTick(scene: Scene, previous: Scene): void {
    const events = eventsBetween(previous, scene);
    this.effects.note(events, previous);
    if (!this.isSilent) playSounds(events);
  }

  draw(pen: Pen, frame: Frame<Scene>): void {
    const { effects, cards } = this;
    const { scene, previous, seconds } = frame;
    // After a fall both are back at their spawn points at once, not on the way there.
    const blend = hasFall(previous, scene) ? 1 : frame.blend;
    const fighters = bySeat((seat) => {
      const [before, now] = [previous.fighters[seat], scene.fighters[seat]];
      return { ...now, position: between(before.position, now.position, blend) };
    });
    const standing = SEATS.filter((seat) => fighters[seat].stocks > 0);

    drawFlames(pen, seconds);
    for (const seat of standing) {
      drawDanger(pen, fighters[seat].position, fighters[seat].pitGap);
      effects.drawTrail(pen, seat, fighters[seat].position, cards[seat].character.radius);
      drawTelegraph(pen, cards[seat], seat, fighters[seat], blend);
    }
    for (const seat of SEATS) drawHitboxes(pen, cards[seat], seat, fighters[seat], blend);
    for (const seat of standing)
      this.sprites[seat].drawBody(pen, fighters[seat], effects.flash(seat), seconds);
    for (const seat of standing) this.sprites[seat].drawSigns(pen, fighters[seat]);
  }
}
