import { Maximize2 } from 'lucide-react';
import { type ReactNode, useCallback, useMemo } from 'react';
import type { SizeNode, SizeReport } from '../../../app/api/sizes';
import { CommandButton } from '../../core/commands/command-button';
import { SHOW_RELEASE_SIZE } from '../../core/commands/commands';
import { selectSource } from '../../core/selection/select';
import { useSelectionStore } from '../../core/selection/selection-store';
import { showsExample } from '../../core/workspace/open-builds';
import { host } from '../../host';
import { Caveat, NoReply, Note } from '../note';
import { selectedLink } from '../selected';
import { useLatestReply } from '../use-latest-reply';
import { SizeExplorer } from './size-explorer';
import { isFileOf, pathTo } from './size-nodes';

function Sizes({
  build,
  report,
}: {
  readonly build: string;
  readonly report: SizeReport;
}): ReactNode {
  const { root, measured } = report;
  const sourceKey = useSelectionStore((state) => selectedLink(state)?.original?.source.key);
  const isExample = useSelectionStore(showsExample);
  const selected = useMemo(
    () => new Set(pathTo(root, (node) => isFileOf(node, sourceKey))),
    [root, sourceKey],
  );

  function open({ file }: SizeNode): void {
    if (file?.keys[0]) selectSource(build, file.keys[0]);
  }

  return (
    <SizeExplorer
      root={root}
      isLowerBound={measured === 'map'}
      selected={selected}
      onOpen={open}
      onReachFile={open}
    >
      {!isExample && <CommandButton icon={Maximize2} command={SHOW_RELEASE_SIZE} />}
    </SizeExplorer>
  );
}

/** What takes the space in the generated file. */
export function SizeTab({ build }: { readonly build: string }): ReactNode {
  const reply = useLatestReply(useCallback(() => host.call('size', { build }), [build]));
  if (!reply?.ok) return <NoReply reply={reply} waiting="Measuring every segment…" />;
  const { reasons, root } = reply.value;
  return (
    <div className="column">
      {reasons.map(({ code, text }) => (
        <Caveat key={code}>{text}</Caveat>
      ))}
      {root.bytes > 0 ? (
        <Sizes build={build} report={reply.value} />
      ) : (
        <Note>There is nothing to measure. Open a bundle with code in it.</Note>
      )}
    </div>
  );
}
