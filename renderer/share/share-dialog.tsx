import { Check, CircleX, Download, Hourglass, Link, TriangleAlert } from 'lucide-react';
import { type ReactNode, useCallback, useState } from 'react';
import type { SharedText } from '../../app/api/calls/share-calls';
import type { Request } from '../../app/api/engine-api';
import { inMemoryFolderOf } from '../../app/api/in-memory-path';
import { splitStageId } from '../../app/api/stage-id';
import type { Result } from '../../app/base/failure';
import { formatBytes, plural } from '../../app/base/wording/quantities';
import { orNotify } from '../core/notice-store';
import {
  type LinkSelection,
  linkSelection,
  useSelectionStore,
} from '../core/selection/selection-store';
import { showShare, useShareStore } from '../core/sharing/share-store';
import { toSharedSelection } from '../core/sharing/shared-selection';
import { useCopy } from '../core/use-copy';
import { Button } from '../design/button';
import { Dialog } from '../design/dialog';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import './share.css';

interface WayProps {
  readonly title: string;
  readonly text: string;
  readonly reply: Result<SharedText> | null | undefined;
  /** The button. */
  readonly children: ReactNode;
}

function Contents({ reply }: Pick<WayProps, 'reply'>): ReactNode {
  if (!reply) {
    return (
      <p className="share-note quiet">
        <Hourglass /> Collecting the sources…
      </p>
    );
  }
  if (!reply.ok) {
    return (
      <p className="share-note share-bad">
        <CircleX /> {reply.error.text}
      </p>
    );
  }
  const { bytes, sources, warnings } = reply.value;
  return (
    <>
      <p>
        {formatBytes(bytes)}, with the full text of {plural(sources, 'source')}.
      </p>
      {warnings.map((warning) => (
        <p key={warning} className="share-note share-doubt">
          <TriangleAlert /> {warning}
        </p>
      ))}
    </>
  );
}

function WayToShare({ title, text, reply, children }: WayProps): ReactNode {
  return (
    <section className="share-way" aria-label={title}>
      <div>
        <h3>{title}</h3>
        <p className="quiet">{text}</p>
        <div role="status">
          <Contents reply={reply} />
        </div>
      </div>
      {children}
    </section>
  );
}

function fileRequestFor(selection: LinkSelection): Request<'shareAsFile'> {
  const [build = ''] = splitStageId(selection.build);
  const { playground } = useShareStore.getState();
  return {
    build,
    selection: toSharedSelection(selection),
    playground: playground?.folder === inMemoryFolderOf(build) ? playground.content : null,
  };
}

function ShareSelection({ selection }: { readonly selection: LinkSelection }): ReactNode {
  const [request] = useState(() => fileRequestFor(selection));
  const { build } = selection;
  const file = useReply(useCallback(() => host.call('shareAsFile', request), [request]));
  const link = useReply(useCallback(() => host.call('shareAsLink', { build }), [build]));
  const [isCopied, copy] = useCopy();

  async function save(): Promise<void> {
    if (!file?.ok) return;
    const saved = await host.saveText(file.value.fileName, file.value.text);
    if (orNotify(saved) !== undefined) showShare(false);
  }

  return (
    <Dialog
      title={request.playground ? 'Share the playground' : 'Share this build'}
      description="The file and the link both hold the sources. Anyone who gets one can read them."
      onClose={() => showShare(false)}
    >
      <WayToShare
        title="As a file"
        text="Opens in Mapscope at the selected mapping, and needs no other file."
        reply={file}
      >
        <Button
          icon={Download}
          label="Save file…"
          look="primary"
          disabled={!file?.ok}
          onClick={save}
        />
      </WayToShare>
      <WayToShare
        title="As a link"
        text="Opens in the source map visualiser at evanw.github.io, or offline when pasted into Mapscope. It keeps no selection."
        reply={link}
      >
        <Button
          icon={isCopied ? Check : Link}
          label={isCopied ? 'Copied' : 'Copy link'}
          disabled={!link?.ok}
          onClick={() => link?.ok && copy(link.value.text)}
        />
      </WayToShare>
    </Dialog>
  );
}

/** Shares what was selected when the dialog opened. */
function OpenDialog(): ReactNode {
  const [selection] = useState(() => linkSelection(useSelectionStore.getState()));
  return selection && <ShareSelection selection={selection} />;
}

export function ShareDialog(): ReactNode {
  return useShareStore((state) => state.isShareOpen) && <OpenDialog />;
}
