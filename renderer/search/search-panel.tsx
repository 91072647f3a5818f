import { FolderPlus, Search, TextSearch } from 'lucide-react';
import { basename } from 'pathe';
import { type KeyboardEvent, type ReactNode, useRef } from 'react';
import { plural } from '../../app/base/wording/quantities';
import { useSelectionStore } from '../core/selection/selection-store';
import { allBuilds, chosenBuild } from '../core/workspace/open-builds';
import { OpenButtons } from '../core/workspace/open-buttons';
import { useShownRelease } from '../core/workspace/use-shown-release';
import { choosePaths, useWorkspaceStore } from '../core/workspace/workspace-store';
import { Button } from '../design/button';
import { EmptyState } from '../design/empty-state';
import { QueryField } from '../design/query-field';
import { ResultTree } from './result-tree';
import { describeResults, describeScope } from './results';
import { setSearchesLibraries, setSearchQuery, useSearchStore } from './search-store';
import { type Searching, useSearch } from './use-search';
import './search.css';

function Outcome({ results, isOutdated }: Searching): ReactNode {
  const openBuilds = useWorkspaceStore((state) => allBuilds(state.workspace).length);
  const release = useShownRelease();
  if (!results || (isOutdated && !results.ok)) return <p className="quiet">Searching…</p>;
  if (!results.ok) return <p className="search-failure">{results.error.text}</p>;
  const { withoutText, librariesLeftOut } = results.value;
  return (
    <>
      <p>{isOutdated ? 'Searching…' : describeResults(results.value)}</p>
      {describeScope(results.value, openBuilds, release).map((sentence) => (
        <p key={sentence} className="quiet">
          {sentence}
        </p>
      ))}
      {librariesLeftOut > 0 && (
        <p className="quiet">{plural(librariesLeftOut, 'library source')} left out.</p>
      )}
      {withoutText > 0 && (
        <div className="search-missing-text">
          <p>{plural(withoutText, 'source has', 'sources have')} no text to search.</p>
          <Button
            icon={FolderPlus}
            label="Add source folder…"
            onClick={() => choosePaths('sources')}
          />
        </div>
      )}
    </>
  );
}

export function SearchPanel(): ReactNode {
  const build = useSelectionStore(chosenBuild);
  const query = useSearchStore((state) => state.searchQuery);
  const withLibraries = useSearchStore((state) => state.searchesLibraries);
  const { results, isOutdated } = useSearch(build);
  const release = useShownRelease();
  const tree = useRef<HTMLDivElement>(null);

  if (build === null) {
    return (
      <EmptyState
        icon={Search}
        title="No build to search"
        text="Search covers the sources of the build on screen and its other chunks. Open one, or pick one in Files."
      >
        <OpenButtons />
      </EmptyState>
    );
  }
  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    if (tree.current) tree.current.focus();
    else if (event.key === 'Enter') setSearchQuery({ ...query });
  };
  const { found, chunks } = results?.ok ? results.value : { found: [], chunks: [] };
  return (
    <div className="column">
      <div className="search-form">
        <QueryField
          value={query}
          label="Search all sources"
          isInvalid={results?.ok === false}
          onChange={setSearchQuery}
          onKeyDown={onKeyDown}
        />
        <label className="search-libraries">
          <input
            type="checkbox"
            checked={withLibraries}
            onChange={(event) => setSearchesLibraries(event.target.checked)}
          />
          Include libraries
        </label>
        <div role="status">
          {query.text !== '' && <Outcome results={results} isOutdated={isOutdated} />}
        </div>
      </div>
      {found.length > 0 && (
        <ResultTree key={query.text} ref={tree} firstChunk={chunks[0]} found={found} />
      )}
      {query.text === '' && (
        <EmptyState
          icon={TextSearch}
          title="Search the original code"
          text={`Type to search the sources of ${release ? `release ${release}` : basename(build)}.`}
        />
      )}
    </div>
  );
}
