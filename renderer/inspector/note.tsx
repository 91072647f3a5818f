import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Result } from '../../app/base/failure';

export function Note({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="inspector-note">{children}</p>;
}

/** Stands in for a reply that has failed, or has not come. */
export function NoReply({
  reply,
  waiting,
}: {
  readonly reply: Result<unknown> | null;
  readonly waiting: string;
}): ReactNode {
  return <Note>{reply && !reply.ok ? reply.error.text : waiting}</Note>;
}

/** A limit on what a tab can show. */
export function Caveat({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="inspector-caveat">
      <TriangleAlert />
      <span>{children}</span>
    </p>
  );
}
