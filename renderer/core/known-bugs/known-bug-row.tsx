import { NotebookPen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { fixStatusOf } from '../../../app/api/bugs/fix-status';
import { describeOtherFault, describeSightings } from '../../../app/api/bugs/look-up';
import { type BugQuery, ID_PREFIXES } from '../../../app/api/known-bugs';
import { Button } from '../../design/button';
import { BugDialog } from './bug-dialog';
import { BugStateLabel } from './bug-state';
import { useBugLookUp, useKnownBugsStore } from './known-bugs-store';
import './known-bugs.css';

/** What is known about a bug, with a button to edit it. For a crash, pass `bugQueryOf(traces)`. */
export function KnownBugRow({ bug }: { readonly bug: BugQuery }): ReactNode {
  const known = useBugLookUp()(bug);
  const problem = useKnownBugsStore((state) => state.view.problem);
  const isRecorded = useKnownBugsStore((state) => state.shownReport !== null);
  // The dialog keeps its bug, even if a new answer arrives while the user types.
  const [edited, setEdited] = useState<BugQuery | null>(null);
  const record = useKnownBugsStore((state) => state.findRecord)(bug);
  const otherFault = record && describeOtherFault(record, bug);
  // With no source, the same bug from another browser or release would not be recognised.
  const notSeen = bug.id.startsWith(ID_PREFIXES.printed)
    ? 'Not seen in this form'
    : 'Not seen before';
  return (
    <section className="known-bug" aria-label="Known bug">
      <div className="known-bug-head">
        {known && <BugStateLabel known={known} />}
        {!known && isRecorded && !problem && <span className="quiet">{notSeen}</span>}
        {known?.ticket && (
          <span className="known-bug-ticket clipped" title={known.ticket}>
            {known.ticket}
          </span>
        )}
        <span className="spacer" />
        <span className="known-bug-id code quiet" title="The bug's ID">
          {bug.id}
        </span>
        <Button
          icon={NotebookPen}
          look="icon"
          label={record ? 'Edit the note, ticket or state' : 'Add a note, ticket or state'}
          onClick={() => setEdited(bug)}
        />
      </div>
      {record?.state === 'fixed' && <p>{fixStatusOf(record, bug).sentence}</p>}
      {otherFault && <p className="known-bug-doubt">{otherFault}</p>}
      {known?.seen && <p className="quiet">{describeSightings(known.seen)}</p>}
      {known?.note && (
        <p className="known-bug-note" title={known.note}>
          {known.note}
        </p>
      )}
      {problem && (
        <p className="known-bug-problem" role="alert">
          Known bugs could not be read. {problem.text}
        </p>
      )}
      {edited && <BugDialog bug={edited} onClose={() => setEdited(null)} />}
    </section>
  );
}
