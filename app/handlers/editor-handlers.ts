import { basename } from 'pathe';
import type { EditorReplies } from '../api/calls/editor-calls';
import type { Request } from '../api/engine-api';
import type { Excerpt } from '../api/views';
import { excerptAround } from '../explore/excerpt';
import { linkFromGenerated, linkFromOriginal, linkFromSource } from '../explore/links';
import { sourceByKey } from '../explore/sources';
import { Failure, unwrap } from '../failure';
import type { Workspace } from '../workspace/workspace';
import type { Handlers } from './handlers';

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

export const EDITOR_HANDLERS: Handlers<keyof EditorReplies> = {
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
