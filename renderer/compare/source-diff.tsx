import { ArrowDown, ArrowUp, Columns2, FileCode, FileQuestion, FoldVertical } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import type { BeforeAfter, ComparedSource } from '../../app/api/comparison';
import type { Result } from '../../app/base/failure';
import { isChord } from '../core/commands/keys';
import { IS_MAC } from '../core/commands/platform';
import { DiffEditor, type DiffEditorHandle } from '../core/diff-editor/diff-editor';
import { useLayoutStore } from '../core/layout-store';
import { selectSource } from '../core/selection/select';
import { Button } from '../design/button';
import { ClippedPath } from '../design/clipped-path';
import { EmptyState } from '../design/empty-state';
import { isDialogOpen } from '../design/focus';
import { useWindowKeys } from '../design/use-window-keys';
import { host } from '../host';
import { SourceBadge } from './status-badge';

interface Props {
  readonly source: ComparedSource;
  readonly releases: BeforeAfter<string>;
}

interface Loaded extends Props {
  readonly texts: Result<BeforeAfter<string>>;
}

/** Both releases' maps may lead to one file on disk, which then stands for neither. */
const NO_TEXT: Result<never> = {
  ok: false,
  error: {
    code: 'source-missing',
    text: "The releases do not each hold this file's text. Build with the sources in the maps (sourcesContent) to compare them.",
  },
};

/** The last source stays on screen until the next has arrived, so that the editor is kept. */
function useTexts({ source, releases }: Props): Loaded | null {
  const [loaded, setLoaded] = useState<Loaded | null>(null);
  useEffect(() => {
    let isWanted = true;
    host.call('comparedTexts', source.places).then((reply) => {
      const texts = reply.ok && source.comparedBy === 'mappings' ? NO_TEXT : reply;
      if (isWanted) setLoaded({ source, releases, texts });
    });
    return () => {
      isWanted = false;
    };
  }, [source, releases]);
  return loaded;
}

/** One source in both releases. */
export function SourceDiff(props: Props): ReactNode {
  const loaded = useTexts(props);
  const editor = useRef<DiffEditorHandle>(null);
  const [isSideBySide, setSideBySide] = useState(true);
  const [hidesUnchanged, setHidesUnchanged] = useState(true);
  const next = (): void => editor.current?.goToChange('next');
  const previous = (): void => editor.current?.goToChange('previous');
  useWindowKeys((event) => {
    if (useLayoutStore.getState().fullView !== 'compare' || isDialogOpen()) return;
    if (isChord(event, 'Alt+F5', IS_MAC)) next();
    else if (isChord(event, 'Alt+Shift+F5', IS_MAC)) previous();
    else return;
    event.preventDefault();
  });
  if (!loaded) return null;

  const { source, releases, texts } = loaded;
  const place = source.places.after ?? source.places.before;
  const hasChanges = texts.ok && source.status !== 'same';
  const isSplit = isSideBySide && source.comparedBy !== null;
  const sideName = (side: 'before' | 'after'): string =>
    source.places[side] ? releases[side] : `Not in ${releases[side]}`;
  return (
    <section className="column" aria-label="Source in both releases">
      <div className="bar source-diff-bar">
        <ClippedPath path={source.path} />
        <SourceBadge source={source} />
        <span className="spacer" />
        <Button
          icon={ArrowUp}
          label="Previous change"
          shortcut="Alt+Shift+F5"
          look="icon"
          disabled={!hasChanges}
          onClick={previous}
        />
        <Button
          icon={ArrowDown}
          label="Next change"
          shortcut="Alt+F5"
          look="icon"
          disabled={!hasChanges}
          onClick={next}
        />
        <Button
          icon={FoldVertical}
          label="Fold unchanged lines"
          look="icon"
          isPressed={hidesUnchanged}
          onClick={() => setHidesUnchanged(!hidesUnchanged)}
        />
        <Button
          icon={Columns2}
          label="Side by side"
          look="icon"
          isPressed={isSideBySide}
          onClick={() => setSideBySide(!isSideBySide)}
        />
        <Button
          icon={FileCode}
          label="Show in the editors"
          look="icon"
          onClick={() => place && selectSource(place.build, place.key)}
        />
      </div>
      {texts.ok ? (
        <>
          <div className="compare-head source-diff-sides quiet" data-split={isSplit}>
            <span className="clipped">− {sideName('before')}</span>
            <span className="clipped">+ {sideName('after')}</span>
          </div>
          <DiffEditor
            ref={editor}
            name={source.path.replace(/ \([^/]*\)$/, '')}
            {...texts.value}
            isSideBySide={isSplit}
            hidesUnchanged={hidesUnchanged && hasChanges}
          />
        </>
      ) : (
        <EmptyState
          icon={FileQuestion}
          title="The source cannot be compared"
          text={texts.error.text}
        />
      )}
    </section>
  );
}
