import { TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Result } from '../../app/base/failure';

export function Note({ children }: { readonly children: ReactNode }): ReactNode {
  return <p className="inspector-note">{children}</p>;
}

/** Shows the `waiting` text until a reply arrives, or its error if it failed. */
export function NoReply({
  reply,
  waiting,
}: {
  readonly reply: Result<unknown> | null;
  readonly waiting: string;
}): ReactNode {
  return <Note>{reply && !reply.ok ? reply.error.text : waiting}</Note>;
}

/** A warning that a tab's content is incomplete or uncertain. */
export function Caveat({ children }: { readonly children: ReactNode }): ReactNode {
  return (
    <p className="inspector-caveat">
      <TriangleAlert />
      <span>{children}</span>
    </p>
  );
}
