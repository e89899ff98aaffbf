import type { ReactNode } from "react";

interface HeadedProps {
  title: ReactNode;
  /** One plain sentence under the title. */
  lead?: ReactNode;
  actions?: ReactNode;
}

export function PageHeader({ title, lead, actions }: HeadedProps): ReactNode {
  return (
    <header className="mb-6 flex flex-wrap items-end justify-between gap-4">
      <div className="min-w-0">
        <h1 className="text-2xl font-semibold tracking-tight sm:text-3xl">{title}</h1>
        {lead && <p className="mt-1.5 max-w-3xl text-muted">{lead}</p>}
      </div>
      {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
    </header>
  );
}

export function Card({
  title,
  lead,
  actions,
  children,
}: Partial<HeadedProps> & { children?: ReactNode }): ReactNode {
  return (
    <section className="min-w-0 space-y-5 rounded-xl border border-line bg-white p-5 sm:p-7">
      {title && (
        <div className="flex flex-wrap items-start justify-between gap-3">
          <div className="min-w-0">
            <h2 className="text-lg font-semibold tracking-tight">{title}</h2>
            {lead && <p className="mt-1 max-w-3xl text-sm leading-relaxed text-muted">{lead}</p>}
          </div>
          {actions && <div className="flex flex-wrap gap-2">{actions}</div>}
        </div>
      )}
      {children}
    </section>
  );
}

export function EmptyState({ title, lead, actions }: HeadedProps): ReactNode {
  return (
    <div className="rounded-xl border border-dashed border-edge/60 px-6 py-10 text-center">
      <p className="font-semibold">{title}</p>
      {lead && <p className="mx-auto mt-1.5 max-w-md text-sm leading-relaxed text-muted">{lead}</p>}
      {actions && <div className="mt-5 flex flex-wrap justify-center gap-2">{actions}</div>}
    </div>
  );
}

/** The detail behind a plain sentence, one click deeper. */
export function Disclosure({
  summary,
  children,
}: {
  summary: string;
  children: ReactNode;
}): ReactNode {
  return (
    <details>
      <summary className="py-1 text-sm font-medium text-accent">{summary}</summary>
      <div className="mt-3 space-y-4 text-sm leading-relaxed">{children}</div>
    </details>
  );
}

export function FinePrint({ children }: { children: ReactNode }): ReactNode {
  return <p className="text-xs leading-relaxed text-muted">{children}</p>;
}

export function Facts({ facts }: { facts: [label: string, value: ReactNode][] }): ReactNode {
  return (
    <dl className="divide-y divide-line text-sm">
      {facts.map(([label, value]) => (
        <div key={label} className="flex justify-between gap-6 py-2.5 first:pt-0 last:pb-0">
          <dt className="text-muted">{label}</dt>
          <dd className="max-w-2/3 shrink-0 text-right font-medium">{value}</dd>
        </div>
      ))}
    </dl>
  );
}
