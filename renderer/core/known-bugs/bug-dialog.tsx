import { Check, X } from 'lucide-react';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { faultInMessage } from '../../../app/api/bugs/fault-in-message';
import {
  BUG_STATES,
  type BugEdit,
  type BugQuery,
  type BugRecord,
  ID_PREFIXES,
} from '../../../app/api/known-bugs';
import { KEPT } from '../../../app/base/limits';
import { Button } from '../../design/button';
import { Dialog } from '../../design/dialog';
import { host } from '../../host';
import { BUG_STATE_LOOKS } from './bug-state';
import { refreshKnownBugs, useKnownBugsStore } from './known-bugs-store';

type Changes = Pick<BugEdit, 'state' | 'ticket' | 'note' | 'fixedIn'>;

const BLANK = { state: 'open', ticket: '', note: '', fixedIn: '' } as const;

/** For a record that has taken in what was written under a `raw-` ID. */
function fieldsToSave({ state, ticket, note, fixedIn, mergedFrom }: BugRecord): Partial<BugEdit> {
  return { state, ticket, note, fixedIn, mergedFrom: [...mergedFrom] };
}

/** Holds only the changed fields, so that a colleague's change to another one is kept. */
function editOf(bug: BugQuery, changes: Changes): BugEdit {
  const { view, findRecord } = useKnownBugsStore.getState();
  const saved = view.records.find(({ id }) => id === bug.id);
  const record = findRecord(bug);
  const failedOn = faultInMessage(bug.message ?? '')?.property ?? undefined;
  const edit: BugEdit = {
    id: bug.id,
    ...(record && record !== saved && fieldsToSave(record)),
    ...(!saved && { title: bug.title, failedOn }),
    ...changes,
  };
  if (changes.fixedIn) edit.fixedIn = changes.fixedIn.trim();
  if (changes.state === undefined || changes.state === record?.state) return edit;
  if (changes.state !== 'fixed') return { ...edit, fixedIn: '', brokenIn: [] };
  const seenIn = view.seen.find(({ id }) => id === bug.id)?.releases ?? [];
  return { ...edit, brokenIn: [...new Set([...seenIn, ...bug.releases])] };
}

interface Props {
  readonly bug: BugQuery;
  readonly onClose: () => void;
}

export function BugDialog({ bug, onClose }: Props): ReactNode {
  const file = useKnownBugsStore((state) => state.view.file);
  const findRecord = useKnownBugsStore((state) => state.findRecord);
  const [changes, setChanges] = useState<Changes>({});
  const [saveError, setSaveError] = useState<string | null>(null);
  const shown = { ...(findRecord(bug) ?? BLANK), ...changes };
  const change = (more: Changes): void => setChanges({ ...changes, ...more });

  async function save(): Promise<void> {
    const saved = await host.memory('editBug', editOf(bug, changes));
    if (!saved.ok) return setSaveError(saved.error.text);
    await refreshKnownBugs();
    onClose();
  }

  function onKeyDown({ key, target, ctrlKey, metaKey, nativeEvent }: KeyboardEvent): void {
    // An input method takes Enter to confirm a word.
    if (nativeEvent.isComposing) return;
    const isInNote = target instanceof HTMLTextAreaElement;
    if (key === 'Enter' && (!isInNote || ctrlKey || metaKey)) save();
  }

  const actions = (
    <>
      <p className="known-bug-problem spacer" role="alert">
        {saveError}
      </p>
      <Button icon={X} label="Cancel" onClick={onClose} />
      <Button icon={Check} label="Save" look="primary" onClick={save} />
    </>
  );
  return (
    <Dialog
      title={bug.title || bug.id}
      description={
        file ? `Saved in ${file}, for your team.` : 'Saved on this machine. Settings can share it.'
      }
      onClose={onClose}
      actions={actions}
    >
      <fieldset className="bug-form" aria-label={bug.id} onKeyDown={onKeyDown}>
        <label>
          Ticket
          <input
            className="field"
            placeholder="SHOP-412, or a link"
            spellCheck={false}
            maxLength={KEPT.messageCharacters}
            value={shown.ticket}
            onChange={({ target }) => change({ ticket: target.value })}
          />
        </label>
        <label>
          Note
          <textarea
            className="field"
            placeholder="The cause, a workaround, or what to tell the customer"
            maxLength={KEPT.noteCharacters}
            value={shown.note}
            onChange={({ target }) => change({ note: target.value })}
          />
        </label>
        <div className="bug-states" role="radiogroup" aria-label="State">
          {BUG_STATES.map((state) => (
            <label key={state}>
              <input
                type="radio"
                name="bug-state"
                checked={shown.state === state}
                onChange={() => change({ state })}
              />
              {BUG_STATE_LOOKS[state][1]}
            </label>
          ))}
        </div>
        {shown.state === 'fixed' && (
          <label>
            First release with the fix
            <input
              className="field"
              placeholder="If blank: any release after those that it was seen in"
              spellCheck={false}
              maxLength={KEPT.messageCharacters}
              value={shown.fixedIn}
              onChange={({ target }) => change({ fixedIn: target.value })}
            />
          </label>
        )}
        {bug.id.startsWith(ID_PREFIXES.printed) && (
          <p className="quiet">
            No source was found for certain, so this applies only to crashes that are printed the
            same way. With the right release open, the bug may get another ID. It keeps this note.
          </p>
        )}
      </fieldset>
    </Dialog>
  );
}
