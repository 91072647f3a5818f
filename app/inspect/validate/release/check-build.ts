import { basename } from 'pathe';
import type { Problem } from '../../../api/problems';
import type { Build } from '../../../artifacts/builds/build';
import { debugIdOfPath, withoutCompression } from '../../../artifacts/builds/file-kinds';
import type { BuildReader } from '../../../artifacts/builds/open-builds';
import type { Stage } from '../../../artifacts/lookup/stage';
import { type Reason, toReason } from '../../../base/failure';
import type { Steps } from '../../../base/support/steps';
import { fileNameOf, localPaths } from '../../../base/text/paths';
import { allDebugIdsOfCode, allDebugIdsOfMap, debugIdInComment } from '../../../maps/debug-id';
import { findMapUrl } from '../../../maps/linking';
import { hasCodeOfItsOwn } from '../own-code';
import { validationSteps } from '../validate';
import { type CheckedBuild, type DebugIds, isScript, warning } from './checked-build';

type Findings = Omit<CheckedBuild, 'build' | 'release'>;

/** A file that cannot be read is an error, so that a release never passes with a part unchecked. */
export function unreadable({ code, text }: Reason): Problem {
  return { ...warning(code, text), severity: 'error' };
}

function checkMissingMap(build: Build, url: string | null, code: string | undefined): Problem[] {
  if (url !== null) {
    const text = `It links to the map ${url}, which is not there. Keep the maps with their bundles until this check has run.`;
    return [warning('map-missing', text)];
  }
  if (code !== undefined && !hasCodeOfItsOwn(build.generatedPath, code)) return [];
  const text = 'This script has no source map, so its stack frames cannot be looked up.';
  return [warning('no-map', text)];
}

/** Mapscope falls back on the map beside a bundle. Browsers follow only the link. */
function checkLink({ id, map, aliases }: Build, code: string | undefined): Problem[] {
  // Artifact bundles and symbol stores rename their files, and leave the links as they were.
  const isRenamed = aliases.length > 0 || debugIdOfPath(id) !== null;
  if (map.kind !== 'file' || code === undefined || isRenamed) return [];
  const url = findMapUrl(code);
  const found = basename(map.path);
  if (url === null || withoutCompression(fileNameOf(url)) === withoutCompression(found)) return [];
  const text = `It links to the map ${url}, which is not there. ${found} was checked in its place, but a browser will not find it.`;
  return [warning('map-missing', text)];
}

function readDebugIds(build: Build, { map }: Stage, code: string | undefined): DebugIds | null {
  if (!isScript(build) || map.sources.length === 0) return null;
  const ofMap = build.mapDebugId ?? allDebugIdsOfMap(map.json)[0] ?? null;
  if (code === undefined) return { ofMap, ofScript: undefined, isInComment: false };
  if (!hasCodeOfItsOwn(build.generatedPath, code)) return null;
  const ofScript = build.bundleDebugId ?? allDebugIdsOfCode(code)[0] ?? null;
  return { ofMap, ofScript, isInComment: debugIdInComment(code) !== null };
}

function* findingsOf(reader: BuildReader, build: Build): Steps<Findings> {
  const code = reader.bundleOf(build)?.whole().text;
  if (build.map.kind === 'missing') {
    const problems = checkMissingMap(build, build.map.url, code);
    return { problems, sourcePaths: [], debugIds: null };
  }
  const opened = reader.stageOf(build);
  const ofMap = yield* validationSteps(reader.files, build, opened);
  const problems = [...ofMap, ...checkLink(build, code)];
  if (!opened.ok) return { problems, sourcePaths: [], debugIds: null };
  const stage = opened.value;
  const sourcePaths = stage.map.sources.flatMap(({ reference }) =>
    reference === null ? [] : localPaths(reference, stage.mapPath),
  );
  return { problems, sourcePaths, debugIds: readDebugIds(build, stage, code) };
}

/** Does all that needs the build's files, so that they are read once and can then be dropped. */
export function* checkBuild(
  reader: BuildReader,
  build: Build,
  release: string,
): Steps<CheckedBuild> {
  try {
    return { build, release, ...(yield* findingsOf(reader, build)) };
  } catch (error) {
    return {
      build,
      release,
      problems: [unreadable(toReason(error))],
      sourcePaths: [],
      debugIds: null,
    };
  }
}
