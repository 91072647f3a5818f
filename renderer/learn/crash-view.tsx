import { Play, TriangleAlert } from 'lucide-react';
import type { ReactNode } from 'react';
import { formatOriginal, reasonsToShow } from '../../app/api/present/frame-text';
import type { Trace } from '../../app/api/report';
import { selectFramePosition } from '../core/selection/select-answer';
import { Button } from '../design/button';
import { Verdict } from '../design/verdict';
import { type StepLocation, stepKey } from './learn-location';
import { tryCrash, updateInput, useStepInputStore } from './lesson-runner';
import type { Crash } from './lessons/lesson';

function Frames({ trace }: { readonly trace: Trace }): ReactNode {
  const reasons = reasonsToShow(trace);
  const doubt = trace.builds[0]?.doubts[0];
  const frames = trace.frames.map((frame, key) => ({ frame, key }));
  return (
    <>
      <ol className="learn-frames" aria-label="Frames">
        {frames.map(({ frame, key }) => (
          <li key={key}>
            <button type="button" onClick={() => selectFramePosition(frame)}>
              <strong>{frame.label}</strong>
              {frame.original && <span className="code">{formatOriginal(frame.original)}</span>}
              <Verdict match={frame.match} reasons={frame.reasons} />
              <span className="code quiet" title="The verdict in JSON">
                {frame.match}
              </span>
            </button>
            {reasons.get(frame)?.map((text) => (
              <p key={text} className="quiet">
                {text}
              </p>
            ))}
          </li>
        ))}
      </ol>
      {doubt && (
        <p className="learn-note learn-doubt">
          <TriangleAlert />
          <span>{doubt.text}</span>
        </p>
      )}
    </>
  );
}

interface Props {
  readonly place: StepLocation;
  readonly crash: Crash;
}

/** A step's symbolicated trace. */
export function CrashAnswer({ place, crash }: Props): ReactNode {
  const trace = useStepInputStore((all) => all[stepKey(place)]?.trace);
  if (!trace) return null;
  return (
    <>
      {crash.builds && <p className="code learn-bad">{trace.message}</p>}
      <Frames trace={trace} />
    </>
  );
}

/** The field for editing a step's frame, or for choosing its build. */
export function CrashField({
  place,
  crash,
  firstBuild,
}: Props & { readonly firstBuild: string }): ReactNode {
  const work = useStepInputStore((all) => all[stepKey(place)]);
  const choose = (build: string): void => {
    updateInput(place, { build });
    tryCrash(place);
  };
  if (crash.builds) {
    return (
      <label className="learn-row">
        Build
        <select value={work?.build ?? firstBuild} onChange={({ target }) => choose(target.value)}>
          {crash.builds.map((path) => (
            <option key={path}>{path}</option>
          ))}
        </select>
      </label>
    );
  }
  return (
    <div className="learn-row">
      <input
        className="learn-frame-field"
        autoComplete="off"
        aria-label="The frame"
        spellCheck={false}
        value={work?.typed ?? crash.text}
        onChange={({ target }) => updateInput(place, { typed: target.value })}
        onKeyDown={({ key }) => key === 'Enter' && tryCrash(place)}
      />
      <Button icon={Play} label="Look it up" onClick={() => tryCrash(place)} />
    </div>
  );
}
