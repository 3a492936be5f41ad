/** Draws the arena and the two fighters, and plays a match's sounds. */

import { type Card, catalogue, type Scene } from "../../../../core";
import type { Frame, Renderer } from "../../../../game/renderer";
import type { Pen } from "../../../../play/pen";
import { between } from "../../../../play/vec2";
import { type Appearance, appearanceOf } from "../../characters/appearance";
import { eventsBetween, hasFall } from "../events";
import { bySeat, type Pair } from "../lineup";
import { playSounds } from "../sounds";
import { drawHitboxes, drawTelegraph } from "./attacks";
import { MatchEffects } from "./effects";
import { drawBody, drawStatus, type Fighter } from "./fighter";
import { drawDanger, drawFlames, drawFloor } from "./scenery";

/** The renderer of live matches and of replays. */
export class MatchRenderer implements Renderer<Scene> {
  readonly label: string;
  readonly size = { x: catalogue.arena.width, y: catalogue.arena.height };
  readonly mayTurn = true;
  readonly effects = new MatchEffects();
  readonly drawBackdrop = drawFloor;
  private readonly appearances: Pair<Appearance>;

  /** `tags` are written over the fighters. */
  constructor(
    private readonly cards: Pair<Card>,
    private readonly tags: Pair<string>,
    private readonly isSilent = false,
  ) {
    this.label = `The arena: ${cards.map(({ character }) => character.name).join(" against ")}`;
    this.appearances = bySeat((seat) => appearanceOf(cards[seat]));
  }

  onTick(scene: Scene, previous: Scene): void {
    const events = eventsBetween(previous, scene);
    this.effects.onTick(events, previous);
    if (!this.isSilent) playSounds(events);
  }

  draw(pen: Pen, frame: Frame<Scene>): void {
    const { effects, cards, appearances, tags } = this;
    const { scene, previous, seconds } = frame;
    // After a fall both fighters jump to their spawn points, so their positions are not blended.
    const blend = hasFall(previous, scene) ? 1 : frame.blend;
    const fighters = bySeat((seat): Fighter => {
      const now = scene.fighters[seat];
      const position = between(previous.fighters[seat].position, now.position, blend);
      return { ...now, position, seat, card: cards[seat], appearance: appearances[seat] };
    });
    const standing = fighters.filter(({ stocks }) => stocks > 0);

    drawFlames(pen, seconds);
    for (const fighter of standing) {
      drawDanger(pen, fighter);
      effects.drawTrail(pen, fighter);
      drawTelegraph(pen, fighter, blend);
    }
    for (const fighter of fighters) drawHitboxes(pen, fighter, blend);
    for (const fighter of standing) drawBody(pen, fighter, effects.flash(fighter.seat), seconds);
    for (const fighter of standing) drawStatus(pen, fighter, tags[fighter.seat]);
  }
}
