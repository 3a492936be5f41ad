/** The headings, lists and tables that many views are laid out with. */

import type { ComponentChildren, JSX } from "preact";

interface HeaderProps {
  title: string;
  about?: ComponentChildren;
  /** A panel's header has a heading of the second level. */
  as?: "h1" | "h2";
  /** The buttons beside the title. */
  children?: ComponentChildren;
}

export function Header({ title, about, as: Heading = "h1", children }: HeaderProps): JSX.Element {
  return (
    <header class="page-head">
      <div>
        <Heading>{title}</Heading>
        {about && <p>{about}</p>}
      </div>
      {children && <div class="row">{children}</div>}
    </header>
  );
}

interface FigureProps {
  /** Each value by its label. A pair is a value with a note after it. */
  figures: Record<string, string | [value: string, note: string]>;
  /** Whether each note is long, and gets a line of its own. */
  explained?: boolean;
}

export function FigureList({ figures, explained }: FigureProps): JSX.Element {
  return (
    <dl class={explained ? "figures explained" : "figures"}>
      {Object.entries(figures).map(([label, figure]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>
            {typeof figure === "string"
              ? figure
              : [`${figure[0]} `, <small key="note">{figure[1]}</small>]}
          </dd>
        </div>
      ))}
    </dl>
  );
}

export function TableHead({ columns }: { columns: (string | number)[] }): JSX.Element {
  return (
    <thead>
      <tr>
        {columns.map((column) => (
          <th key={column} scope="col">
            {column}
          </th>
        ))}
      </tr>
    </thead>
  );
}
