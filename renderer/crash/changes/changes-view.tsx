import { CircleHelp, Equal, GitCompareArrows, type LucideIcon, Pencil, Plus } from 'lucide-react';
import type { KeyboardEvent, ReactNode } from 'react';
import type { ChangeStatus, CrashChanges, OtherRelease } from '../../../app/api/changes';
import { answerChanges, describeRole, statusWords } from '../../../app/api/present/changes-text';
import { FullViewBar } from '../../core/full-view-bar';
import { focusSidebarTab } from '../../core/layout-store';
import { EmptyState } from '../../design/empty-state';
import { useChangesStore } from './changes-store';
import { ChangesText } from './changes-text';
import { CompareMenu } from './compare-menu';
import { FunctionDiff } from './function-diff';
import './changes.css';

const ICONS: Record<ChangeStatus, LucideIcon> = {
  changed: Pencil,
  added: Plus,
  reformatted: Equal,
  unchanged: Equal,
  unknown: CircleHelp,
};

interface Props {
  readonly changes: CrashChanges;
  readonly other: OtherRelease;
}

function Comparison({ changes, other }: Props): ReactNode {
  const crash = useChangesStore((state) => state.crash);
  const shown = useChangesStore(
    (state) => changes.functions[state.shownIndex] ?? changes.functions[0],
  );
  return (
    <div className="changes-body">
      <div className="changes-side">
        <ChangesText answer={answerChanges(crash, changes)} />
        <fieldset aria-label="Functions in the stack trace">
          {changes.functions.map((change, shownIndex) => {
            const { label, status, place } = change;
            const Icon = ICONS[status];
            return (
              <label key={JSON.stringify(place)} className="changed-function">
                <input
                  type="radio"
                  name="changed-function"
                  checked={change === shown}
                  data-focus-first={change === shown}
                  onChange={() => useChangesStore.setState({ shownIndex })}
                />
                <strong className="clipped" title={label}>
                  {label}
                </strong>
                <span className="change-status" data-status={status}>
                  <Icon />
                  {statusWords(status, other)}
                </span>
                <span className="change-role quiet">{describeRole(change)}</span>
              </label>
            );
          })}
        </fieldset>
      </div>
      {shown && <FunctionDiff change={shown} release={changes.release} other={other} />}
    </div>
  );
}

function leaveOnEscape({ key, defaultPrevented }: KeyboardEvent): void {
  if (key === 'Escape' && !defaultPrevented) focusSidebarTab('crash');
}

/** A crash's functions, each beside the same function in another release. */
export function ChangesView(): ReactNode {
  const reply = useChangesStore((state) => state.reply);
  const changes = reply?.ok ? reply.value : null;
  const why = reply?.ok === false ? reply.error.text : 'Open another release of the app.';
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: the key comes from the controls inside
    <div className="column" onKeyDown={leaveOnEscape}>
      <FullViewBar title={changes ? `What changed in ${changes.release}` : 'What changed'}>
        {changes && <CompareMenu changes={changes} />}
        <span className="spacer" />
      </FullViewBar>
      {changes?.comparedWith ? (
        <Comparison changes={changes} other={changes.comparedWith} />
      ) : (
        <EmptyState
          icon={GitCompareArrows}
          title={reply ? 'Nothing to compare' : 'Comparing…'}
          text={reply ? why : 'Reading the sources of both releases.'}
        />
      )}
    </div>
  );
}
