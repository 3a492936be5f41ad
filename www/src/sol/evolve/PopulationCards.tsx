import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import type { Judged } from "../../core";
import { plural } from "../../shell/format";
import { Icon } from "../../shell/Icon";
import { CharacterCard } from "../characters/CharacterCard";
import type { Run } from "./run";

const PAGE_SIZE = 40;

export function PopulationCards({ run }: { run: Run }): JSX.Element {
  const [shown, setShown] = useState(PAGE_SIZE);
  const population = run.population.value;
  if (!population) {
    return (
      <p class="splash">
        {run.isUnderWay
          ? "Measuring the first generation…"
          : "The run ended before its first generation was measured."}
      </p>
    );
  }
  const { generation, feasible, members } = population;
  return (
    <section aria-label="Population">
      <h2>
        Generation {generation}: {plural(feasible, "feasible character")} of {members.length}
      </h2>
      {feasible === 0 && !run.isUnderWay && (
        <p class="callout" role="status">
          <Icon name="warning" /> No character meets all five criteria. The nearest come first, and
          can be played. More generations, or starting from the designed four, usually finds some.
        </p>
      )}
      <div class="cards">
        {members.slice(0, shown).map((member, place) => (
          // A place keeps its elements as generations pass through it.
          <Place key={place} member={member} place={place} />
        ))}
      </div>
      {members.length > shown && (
        <button type="button" onClick={() => setShown(shown + PAGE_SIZE)}>
          Show more
        </button>
      )}
    </section>
  );
}

/** Takes on a new member a moment after the place before it, so that no one frame redraws them all. */
function Place({ member, place }: { member: Judged; place: number }): JSX.Element | null {
  const STAGGER_MILLISECONDS = 15;
  const [shown, setShown] = useState<Judged>();
  useEffect(() => {
    const timer = setTimeout(() => setShown(member), (place % PAGE_SIZE) * STAGGER_MILLISECONDS);
    return () => clearTimeout(timer);
  }, [member, place]);
  return shown ? <CharacterCard card={shown.card} verdict={shown.verdict} /> : null;
}
