import { type ReactNode, useCallback, useState } from 'react';
import { host } from '../../host';
import { useLatestReply } from '../use-latest-reply';
import { ViewSwitch } from '../view-switch';
import { FieldsTable } from './fields-table';
import { ScopeTree } from './scope-tree';
import { SectionsTable } from './sections-table';

type View = 'fields' | 'sections' | 'original' | 'generated';

/** The map's fields and, where it has them, its sections and scopes. */
export function MapTab({ build }: { readonly build: string }): ReactNode {
  const reply = useLatestReply(useCallback(() => host.call('mapOutline', { build }), [build]));
  const outline = reply?.ok ? reply.value : null;
  const [wanted, setView] = useState<View>('fields');

  const views: Array<[View, string]> = [['fields', 'Fields']];
  if (outline?.sections.length) views.push(['sections', 'Sections']);
  if (outline?.hasScopes)
    views.push(['original', 'Original scopes'], ['generated', 'Generated ranges']);
  const view = views.some(([id]) => id === wanted) ? wanted : 'fields';

  return (
    <div className={view === 'fields' ? undefined : 'column'}>
      {views.length > 1 && (
        <div className="inspector-toolbar">
          <ViewSwitch label="Part of the map" views={views} current={view} onChoose={setView} />
        </div>
      )}
      {view === 'fields' && <FieldsTable build={build} />}
      {view === 'sections' && outline && <SectionsTable build={build} outline={outline} />}
      {(view === 'original' || view === 'generated') && outline && (
        <ScopeTree key={view} build={build} side={view} addressing={outline.addressing} />
      )}
    </div>
  );
}
