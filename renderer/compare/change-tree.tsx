import { type ReactNode, useMemo, useRef, useState } from 'react';
import type { ComparedSource, Comparison } from '../../app/api/comparison';
import { type ComparisonNode, comparisonTree } from '../../app/api/comparison-tree';
import { formatChange } from '../../app/api/present/comparison-text';
import { withToggled } from '../../app/base/support/collections';
import { formatBytes } from '../../app/base/wording/quantities';
import { VirtualTree } from '../design/virtual-tree';
import { type ChangeRow, changeRows } from './change-rows';
import { PackageBadge, SourceBadge } from './status-badge';

interface Props {
  readonly comparison: Comparison;
  readonly selected: ComparedSource | undefined;
  readonly onSelect: (path: string) => void;
}

function Row({ node }: { readonly node: ComparisonNode }): ReactNode {
  const { name, before, after, source } = node;
  return (
    <>
      <span className="compare-name">
        <span className="clipped" title={source?.path ?? name}>
          {name}
        </span>
        {source && <SourceBadge source={source} />}
        {node.package && <PackageBadge compared={node.package} />}
      </span>
      <span className="compare-size quiet">
        {source?.status === 'added' ? '–' : formatBytes(before)}
      </span>
      <span className="compare-size quiet">
        {source?.status === 'removed' ? '–' : formatBytes(after)}
      </span>
      <span className="compare-size">{formatChange(node, formatBytes)}</span>
    </>
  );
}

/** What changed, by folder, package and file. */
export function ChangeTree({ comparison, selected, onSelect }: Props): ReactNode {
  const tree = useRef<HTMLDivElement>(null);
  const [filter, setFilter] = useState('');
  const [showsUnchanged, setShowsUnchanged] = useState(false);
  const [toggled, setToggled] = useState<ReadonlySet<string>>(new Set());
  const nodes = useMemo(() => comparisonTree(comparison), [comparison]);
  const rows = useMemo(
    () => changeRows(nodes, { filter, showsUnchanged, toggled }),
    [nodes, filter, showsUnchanged, toggled],
  );
  const select = ({ node }: ChangeRow): void => node.source && onSelect(node.source.path);

  return (
    <section className="column compare-list" aria-label="Changes">
      <div className="bar">
        <input
          type="search"
          className="field spacer"
          aria-label="Filter the files"
          placeholder="Filter by file or package"
          spellCheck={false}
          value={filter}
          onChange={({ target }) => {
            setFilter(target.value);
            setToggled(new Set());
          }}
          onKeyDown={({ key }) => key === 'ArrowDown' && tree.current?.focus()}
        />
        <label className="compare-label">
          <input
            type="checkbox"
            checked={showsUnchanged}
            onChange={({ target }) => setShowsUnchanged(target.checked)}
          />
          List unchanged files
        </label>
      </div>
      <div className="compare-head quiet" aria-hidden>
        <span className="compare-name">Name</span>
        <span className="compare-size">Before</span>
        <span className="compare-size">After</span>
        <span className="compare-size">Change</span>
      </div>
      {rows.length === 0 ? (
        <p className="compare-none quiet">
          No file to list. Clear the filter, or list unchanged files too.
        </p>
      ) : (
        <VirtualTree
          ref={tree}
          rows={rows}
          label="Sizes before and after, and the change"
          hasEvenRows
          selectedId={selected ? `file:${selected.path}` : null}
          render={({ node }) => <Row node={node} />}
          onExpand={({ id }) => setToggled(withToggled(toggled, id))}
          onChoose={select}
          onMove={select}
        />
      )}
    </section>
  );
}
