import { type ReactNode, useState } from 'react';

interface SectionProps {
  name: string;
  count?: number;
  /** What stands beside the heading. */
  aside?: ReactNode;
  children: ReactNode;
}

/** A part of the panel. A press on its heading folds it, which gives its room to the others. */
export function Section({ name, count, aside, children }: SectionProps) {
  const [isOpen, setOpen] = useState(true);
  return (
    <section className={name.toLowerCase()} aria-label={name} data-folded={isOpen ? undefined : ''}>
      <div className="heading">
        <h3>
          <button type="button" aria-expanded={isOpen} onClick={() => setOpen(!isOpen)}>
            {name}
          </button>
        </h3>
        {count !== undefined && <span className="count">{count}</span>}
        {aside}
      </div>
      {isOpen && children}
    </section>
  );
}

/** It scrolls, so the keyboard must reach it. */
export const List = ({ children }: { children: ReactNode }) => (
  // biome-ignore lint/a11y/noNoninteractiveTabindex: see above
  <ol tabIndex={0}>{children}</ol>
);
