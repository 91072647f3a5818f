import { CircleCheck, CircleX, Hourglass } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatPosition } from '../../../app/base/position';
import { formatBytes, plural } from '../../../app/base/wording/quantities';
import { IS_MAC } from '../../core/commands/platform';
import { type CompileOptions, TARGETS } from '../compiler/compilation';
import { useShownFields } from './playground-fields';
import { editPlayground, type SourceError, usePlaygroundStore } from './playground-runner';
import { ResetButton } from './reset-button';

/** Monaco's shortcut that makes Tab move the focus. */
const TAB_MODE_KEYS = IS_MAC ? '⌃⇧M' : 'Ctrl+M';
const MAX_ERRORS = 5;
/** The number of characters shown on each side of an error. */
const CONTEXT = 40;

function ErrorRow({ error }: { readonly error: SourceError }): ReactNode {
  const { text, position, code } = error;
  const column = position?.column ?? 0;
  return (
    <li className="learn-note learn-bad">
      <CircleX />
      <div>
        {position && <strong>{formatPosition(position)}</strong>} {text}
        {code?.trim() && (
          <pre>
            {code.slice(Math.max(column - CONTEXT, 0), column).trimStart()}
            <mark>{code[column] ?? ' '}</mark>
            {code.slice(column + 1, column + CONTEXT)}
          </pre>
        )}
      </div>
    </li>
  );
}

function Outcome(): ReactNode {
  const { output, errors } = usePlaygroundStore();
  if (errors.length > 0) {
    const shown = errors.slice(0, MAX_ERRORS).map((error, key) => ({ error, key }));
    return (
      <>
        <p>
          {plural(errors.length, 'error')}.{output && ' The last good build stays on screen.'}
        </p>
        <ul className="learn-stack" aria-label="Errors">
          {shown.map(({ error, key }) => (
            <ErrorRow key={key} error={error} />
          ))}
        </ul>
      </>
    );
  }
  if (!output) {
    return (
      <p className="learn-note">
        <Hourglass /> Loading the compiler. This takes a moment, once.
      </p>
    );
  }
  const sizeOf = (text: string): string => formatBytes(new Blob([text]).size);
  return (
    <p className="learn-note learn-good">
      <CircleCheck /> Compiled to {sizeOf(output.code)}, with a map of {sizeOf(output.map)}.
    </p>
  );
}

export function SourceMode(): ReactNode {
  const { target, minifies } = useShownFields('source');
  return (
    <>
      <p>
        Type in the Original editor. TypeScript and terser build it on this computer. Choose ES5 to
        see what becomes of <code>async</code>.
      </p>
      <div className="learn-row learn-options">
        <label className="learn-row">
          Target
          <select
            value={target}
            onChange={(event) =>
              editPlayground('source', { target: event.target.value as CompileOptions['target'] })
            }
          >
            {TARGETS.map((each) => (
              <option key={each}>{each}</option>
            ))}
          </select>
        </label>
        <label className="learn-row">
          <input
            type="checkbox"
            checked={minifies}
            onChange={(event) => editPlayground('source', { minifies: event.target.checked })}
          />
          Minify
        </label>
      </div>
      <ResetButton field="source" />
      <p className="quiet">
        Tab indents in that editor. After {TAB_MODE_KEYS}, it moves the focus on.
      </p>
      <div role="status" className="learn-stack">
        <Outcome />
      </div>
    </>
  );
}
