import { ArrowDown, ArrowUp, FileCode, FileQuestion } from 'lucide-react';
import { type ReactNode, useCallback, useRef } from 'react';
import type { FunctionChange, OtherRelease, ReleasePlace } from '../../../app/api/changes';
import { remarksOn } from '../../../app/api/present/changes-text';
import { DiffEditor, type DiffEditorHandle } from '../../core/diff-editor/diff-editor';
import { selectOriginal } from '../../core/selection/select';
import { Button } from '../../design/button';
import { ClippedPath } from '../../design/clipped-path';
import { EmptyState } from '../../design/empty-state';
import { host } from '../../host';
import { useReply } from '../../host/use-reply';

interface Side {
  readonly release: string;
  readonly place: ReleasePlace | null;
}

function SideTitle({
  release,
  place,
  children,
}: Side & { readonly children?: ReactNode }): ReactNode {
  return (
    <div className="bar">
      <strong className="clipped">{release}</strong>
      <span className="code clipped">
        {place ? <ClippedPath path={place.source.displayName} /> : 'No such file'}
      </span>
      <span className="spacer" />
      {children}
      {place && (
        <Button
          icon={FileCode}
          look="icon"
          label={`Show ${release} in the editors`}
          onClick={() => selectOriginal(place.build, place.source.key, place.position)}
        />
      )}
    </div>
  );
}

interface Props {
  readonly change: FunctionChange;
  /** The crash's release. */
  readonly release: string;
  readonly other: OtherRelease;
}

/** The function's file in both releases, with the earlier one on the left. */
export function FunctionDiff({ change, release, other }: Props): ReactNode {
  const { place, otherPlace, status, why, isFileChanged } = change;
  const editor = useRef<DiffEditorHandle>(null);
  const own: Side = { release, place };
  const theirs: Side = { release: other.name, place: otherPlace };
  const [left, right] = other.order === 'later' ? [own, theirs] : [theirs, own];
  const texts = useReply(
    useCallback(() => {
      const [before, after] = [left.place, right.place].map(
        (each) => each && { build: each.build, source: each.source.key },
      );
      return host.call('textsToCompare', { before: before ?? null, after: after ?? null });
    }, [left.place, right.place]),
  );

  if (status === 'unknown' && !otherPlace)
    return (
      <EmptyState
        icon={FileQuestion}
        title="Not compared"
        text={`${why} Choose another release, or open maps that hold their sources.`}
      />
    );
  if (texts?.ok === false)
    return (
      <EmptyState icon={FileQuestion} title="The source cannot be shown" text={texts.error.text} />
    );
  const remarks = remarksOn(change, other);
  if (status === 'unchanged' && isFileChanged) remarks.push('Other code in this file differs.');
  return (
    <section className="column" aria-label="Source side by side">
      <div className="changes-titles">
        <SideTitle {...left} />
        <SideTitle {...right}>
          <Button
            icon={ArrowUp}
            look="icon"
            label="Previous change"
            onClick={() => editor.current?.goToChange('previous')}
          />
          <Button
            icon={ArrowDown}
            look="icon"
            label="Next change"
            onClick={() => editor.current?.goToChange('next')}
          />
        </SideTitle>
      </div>
      {remarks.length > 0 && <p className="changes-remarks">{remarks.join(' ')}</p>}
      {texts && (
        <DiffEditor
          ref={editor}
          name={place.source.displayName}
          line={right.place?.position.line}
          {...texts.value}
        />
      )}
    </section>
  );
}
