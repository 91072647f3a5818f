import type { ReactNode } from 'react';
import type { CrashChanges, ReleaseOrder } from '../../../app/api/changes';
import { useCrashStore } from '../crash-store';
import { compareWith } from './changes-store';

const GROUPS: ReadonlyArray<readonly [ReleaseOrder, string]> = [
  ['later', 'Later'],
  ['earlier', 'Earlier'],
  ['unknown', 'Order not known'],
];

export function CompareMenu({ changes }: { readonly changes: CrashChanges }): ReactNode {
  const { others, comparedWith } = changes;
  // The user's choice shows at once, while the comparison is still on its way.
  const chosen = useCrashStore((state) =>
    others.find(({ name }) => name === state.comparedRelease),
  );
  if (others.length === 0) return null;
  return (
    <label className="compare-menu">
      <span className="quiet">Compare with</span>
      <select
        className="field"
        value={(chosen ?? comparedWith)?.name ?? ''}
        onChange={({ target }) => compareWith(target.value)}
      >
        {!comparedWith && <option value="" label="Choose…" disabled />}
        {GROUPS.map(([order, label]) => {
          const releases = others.filter((each) => each.order === order);
          return (
            releases.length > 0 && (
              <optgroup key={order} label={label}>
                {releases.map(({ name }) => (
                  <option key={name} value={name} label={name} />
                ))}
              </optgroup>
            )
          );
        })}
      </select>
    </label>
  );
}
