/** The cards of a run's current generation. */

import type { JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { MeasuredCard } from "../../../core";
import { plural } from "../../../shell/format";
import { Callout } from "../../../shell/loading";
import { useTimeout } from "../../../shell/useTimeout";
import { CharacterCard, PagedGrid } from "../characters/CharacterCard";
import type { NoveltyRun } from "./run";

const PAGE_SIZE = 40;
const STAGGER_MILLISECONDS = 10;

export function PopulationCards({ run }: { run: NoveltyRun }): JSX.Element {
  const population = run.population.value;
  if (!population) {
    return (
      <p class="splash">
        {run.isActive
          ? "The characters appear when a generation has been measured."
          : "The run ended before its first generation was measured."}
      </p>
    );
  }
  const { generation, feasible, members } = population;
  const isRunning = run.status.value === "running";
  return (
    <section aria-label="Population">
      <h2>
        Generation {generation}: {feasible} of {plural(members.length, "fighter")} pass
      </h2>
      {feasible === 0 && !run.isActive && (
        <Callout kind="status">
          No character meets all five criteria. The nearest come first, and can be played. More
          generations, or starting from the designed four, usually finds some.
        </Callout>
      )}
      <PagedGrid pageSize={PAGE_SIZE}>
        {members.map((member, index) => (
          // The key is the index, so that a card's elements are reused for the next generation.
          <MemberCard key={index} member={member} index={index} isRunning={isRunning} />
        ))}
      </PagedGrid>
    </section>
  );
}

interface MemberProps {
  member: MeasuredCard;
  index: number;
  isRunning: boolean;
}

/**
 * Shows a new member a moment after the card before it does, so that no one frame redraws them all.
 * While the run goes on, it keeps the old member if it is out of sight or about to be pressed.
 */
function MemberCard({ member, index, isRunning }: MemberProps): JSX.Element {
  const [shown, setShown] = useState<MeasuredCard>();
  const [inSight, setInSight] = useState(false);
  const [inUse, setInUse] = useState(false);
  const element = useRef<HTMLDivElement>(null);
  useEffect(() => {
    const observer = new IntersectionObserver((changes) =>
      setInSight(changes.at(-1)?.isIntersecting === true),
    );
    if (element.current) observer.observe(element.current);
    return () => observer.disconnect();
  }, []);
  const isFrozen = isRunning && (!inSight || (inUse && shown !== undefined));
  const delay = (index % PAGE_SIZE) * STAGGER_MILLISECONDS;
  useTimeout(!isFrozen && (() => setShown(member)), delay, [member, index, isFrozen]);
  return (
    <div
      class="member-card"
      ref={element}
      onPointerEnter={() => setInUse(true)}
      onPointerLeave={() => setInUse(false)}
      onFocusIn={() => setInUse(true)}
      onFocusOut={() => setInUse(false)}
    >
      {shown && <CharacterCard {...shown} />}
    </div>
  );
}
