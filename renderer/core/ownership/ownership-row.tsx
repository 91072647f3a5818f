import { ExternalLink, GitCommitHorizontal, Users } from 'lucide-react';
import { type MouseEvent, type ReactNode, useCallback, useMemo } from 'react';
import type { SourceTarget } from '../../../app/api/host-api';
import type { LineCommit } from '../../../app/api/ownership';
import { commitDay, ownershipTargetOf, shortHash } from '../../../app/api/present/ownership-text';
import type { Frame } from '../../../app/api/report';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';
import { orNotify } from '../notice-store';
import { useWorkspaceStore } from '../workspace/workspace-store';
import './ownership.css';

interface CommitProps {
  readonly commit: LineCommit;
  readonly url: string | null;
  readonly target: SourceTarget;
}

function CommitHash({ commit, url, target }: CommitProps): ReactNode {
  if (!url) return <span className="code">{shortHash(commit)}</span>;

  async function openThroughHost(event: MouseEvent): Promise<void> {
    if (!host.openCommitLink) return;
    event.preventDefault();
    orNotify(await host.openCommitLink(target));
  }

  return (
    <a
      className="code"
      href={url}
      target="_blank"
      rel="noreferrer"
      title={`Open this line at that commit: ${url}`}
      onClick={openThroughHost}
    >
      {shortHash(commit)}
      <ExternalLink />
    </a>
  );
}

function OwnershipOf({ target }: { readonly target: SourceTarget }): ReactNode {
  const reply = useReply(useCallback(() => host.call('ownership', target), [target]));
  if (!reply?.ok || !reply.value) return null;
  const { commit, owners, url } = reply.value;

  return (
    <ul className="ownership" aria-label="Whose line it is">
      {commit && (
        <li>
          <GitCommitHorizontal />
          <div>
            <p>
              Last changed by <strong>{commit.author}</strong> on{' '}
              <time dateTime={commit.date}>{commitDay(commit)}</time>
            </p>
            <p className="ownership-commit">
              <CommitHash commit={commit} url={url} target={target} />
              <span className="clipped" title={commit.subject}>
                {commit.subject}
              </span>
            </p>
          </div>
        </li>
      )}
      {owners.length > 0 && (
        <li>
          <Users />
          <p>
            Owned by <strong>{owners.join(', ')}</strong>
          </p>
        </li>
      )}
    </ul>
  );
}

/**
 * The last commit and the code owners of a frame's line. It asks for them itself, and shows nothing
 * until there is an answer. It holds a link, so it cannot be inside a button.
 */
export function OwnershipRow({ frame }: { readonly frame: Frame }): ReactNode {
  const folders = useWorkspaceStore(({ workspace }) => workspace.sourceFolders.join('\n'));
  const target = useMemo(() => ownershipTargetOf(frame), [frame]);
  return folders && target ? <OwnershipOf key={folders} target={target} /> : null;
}
