import type { EditorReplies } from '../../api/calls/editor-calls';
import { splitStageId } from '../../api/stage-id';
import type { Link } from '../../api/views';
import { sourceByKey } from '../../artifacts/lookup/sources';
import type { Stage } from '../../artifacts/lookup/stage';
import type { Workspace } from '../../artifacts/workspace/workspace';
import { byteExcerpt } from '../../inspect/explore/excerpts/byte-excerpt';
import { textExcerpt } from '../../inspect/explore/excerpts/text-excerpt';
import { findInFile } from '../../inspect/explore/find-in-file';
import { linkFromGenerated, linkFromOriginal, linkFromSource } from '../../inspect/explore/links';
import { generatedPieces } from '../../inspect/explore/pieces/generated-pieces';
import { originalPieces } from '../../inspect/explore/pieces/original-pieces';
import { relocate } from '../../inspect/explore/relocate';
import { shownFile, usableStage } from '../../inspect/explore/shown-file';
import { nameFromOriginal } from '../../symbolicate/naming/name-function';
import { judgeChosenBuild } from '../../symbolicate/verdicts/judge-build';
import type { Handlers } from './handlers';

/** Makes a link, and lowers its verdict if the bundle and the map may not belong together. */
function judgedLink(workspace: Workspace, build: string, linkIn: (first: Stage) => Link): Link {
  const link = linkIn(workspace.stageById(build));
  // A later stage's positions refer to an intermediate file, not to the bundle.
  const span = splitStageId(build).length === 1 ? link.generatedSpans[link.place] : undefined;
  const near = span ? [span.start] : [];
  return { ...link, ...judgeChosenBuild(workspace, workspace.buildById(build), link, near) };
}

export const EDITOR_HANDLERS: Handlers<keyof EditorReplies> = {
  excerpt(workspace, { build, source, around, isPretty }) {
    const file = shownFile(workspace, build, source);
    if ('bytes' in file) return byteExcerpt(file.name, file.bytes, around);
    if (source !== null) return textExcerpt(file.name, file.text, around);
    const map = usableStage(workspace, build)?.map;
    return textExcerpt(file.name, file.text, around, {
      isPretty,
      nextToken: (position) => map?.firstStartFrom(position) ?? null,
    });
  },

  pieces(workspace, { build, source, span }) {
    const first = workspace.stageById(build);
    if (source === null) return generatedPieces(first, span);
    return originalPieces(first, sourceByKey(first, source), span);
  },

  findInFile: (workspace, request) =>
    findInFile(shownFile(workspace, request.build, request.source), request, workspace.pause),

  linkFromGenerated: (workspace, { build, position }) =>
    judgedLink(workspace, build, (first) => linkFromGenerated(first, position)),

  linkFromOriginal: (workspace, { build, source, position }) =>
    judgedLink(workspace, build, (first) =>
      linkFromOriginal(first, sourceByKey(first, source), position),
    ),

  linkFromSource: (workspace, { build, source }) =>
    judgedLink(workspace, build, (first) => linkFromSource(first, sourceByKey(first, source))),

  enclosingFunction(workspace, { build, source, position }) {
    const place = { ...sourceByKey(workspace.stageById(build), source), position, name: null };
    return nameFromOriginal(workspace.parser, place).found?.label ?? null;
  },

  relocate(workspace, request) {
    const found = relocate(workspace, request);
    return found && { ...found, link: judgedLink(workspace, found.build, () => found.link) };
  },
};
