import { basename } from 'pathe';
import * as v from 'valibot';
import { type Method, REQUESTS, type Reply, type Request } from './api/engine-api';
import type { Problem } from './api/problems';
import type { Excerpt } from './api/views';
import { describeBuild } from './explore/describe-build';
import { excerptAround } from './explore/excerpt';
import { linkFromGenerated, linkFromOriginal, linkFromSource } from './explore/links';
import { mapFields } from './explore/map-fields';
import { sourceByKey } from './explore/sources';
import { attempt, Failure, type Result, unwrap } from './failure';
import { symbolicate } from './symbolicate/symbolicate';
import { validateBuild } from './validate/validate';
import { findByDebugId, viewOf } from './workspace/view';
import type { Workspace } from './workspace/workspace';

type Handlers = { [M in Method]: (workspace: Workspace, request: Request<M>) => Reply<M> };

function excerpt(workspace: Workspace, { build, source, around }: Request<'excerpt'>): Excerpt {
  const first = workspace.stageById(build);
  if (source !== null) {
    const found = sourceByKey(first, source);
    const file = unwrap(found.stage.original(found.source));
    return excerptAround(found.source.displayName, file, around);
  }
  const name = basename(first.generatedPath);
  const file = first.generated();
  if (!file) {
    const text = workspace.buildById(build).bundlePath
      ? `${name} cannot be shown as text. Its map still gives every answer.`
      : `Only the map of ${name} is open. Put the file beside its map to see it here.`;
    throw new Failure('no-generated-text', text);
  }
  return excerptAround(name, file, around, (position) => {
    const start = first.map.firstMappingFrom(position)?.start;
    return start?.line === position.line ? start.column : null;
  });
}

/** Checking a map of this size keeps the engine busy for a few tenths of a second. */
const QUICK_TO_VALIDATE_BYTES = 2 * 2 ** 20;

function validate(
  workspace: Workspace,
  { build: id, onlyIfQuick }: Request<'validate'>,
): Problem[] | null {
  const stage = attempt(() => workspace.stageById(id));
  if (onlyIfQuick && stage.ok && stage.value.map.json.bytes.length > QUICK_TO_VALIDATE_BYTES)
    return null;
  return validateBuild(workspace.files, workspace.buildById(id), stage);
}

const HANDLERS: Handlers = {
  workspace: viewOf,
  close: (workspace, { path }) => {
    workspace.close(path);
    return viewOf(workspace);
  },
  findByDebugId: (workspace, { text }) => findByDebugId(workspace, text),
  symbolicate: (workspace, { text, decisions }) =>
    symbolicate(workspace, text, {
      decide: (file) => decisions?.find(({ key }) => key === file.key),
    }),
  describeBuild: (workspace, { build }) => describeBuild(workspace.stageById(build)),
  mapFields: (workspace, { build }) => mapFields(workspace.stageById(build)),
  validate,
  excerpt,
  linkFromGenerated: (workspace, { build, position }) =>
    linkFromGenerated(workspace.stageById(build), position),
  linkFromOriginal: (workspace, { build, source, position }) => {
    const first = workspace.stageById(build);
    return linkFromOriginal(first, sourceByKey(first, source), position);
  },
  linkFromSource: (workspace, { build, source }) => {
    const first = workspace.stageById(build);
    return linkFromSource(first, sourceByKey(first, source));
  },
};

function isMethod(name: unknown): name is Method {
  return typeof name === 'string' && Object.hasOwn(REQUESTS, name);
}

function run<M extends Method>(workspace: Workspace, method: M, request: unknown): Reply<M> {
  const checked = v.safeParse(REQUESTS[method], request);
  if (!checked.success) {
    throw new Failure(
      'bad-request',
      `Wrong arguments for ${method}: ${checked.issues[0].message}.`,
    );
  }
  return HANDLERS[method](workspace, checked.output);
}

/** Answers one call of the API, as it arrived from a window. */
export function answerCall(
  workspace: Workspace,
  method: unknown,
  request: unknown,
): Result<unknown> {
  return attempt(() => {
    if (!isMethod(method)) throw new Failure('bad-request', 'There is no such call.');
    return run(workspace, method, request);
  });
}
