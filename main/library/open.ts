import * as v from 'valibot';
import { NETWORK_SETTINGS } from '../../app/api/network-settings';
import { lookupJson, problemJson, reportJson } from '../../app/api/present/contract-json';
import type { Build } from '../../app/artifacts/builds/build';
import { attemptAsync, Failure, type Reason, unwrap } from '../../app/base/failure';
import { fromPrinted } from '../../app/base/position';
import { detachedCopy } from '../../app/base/support/detached';
import { lazy } from '../../app/base/support/lazy';
import { symbolicateCrashes } from '../../app/crashes/symbolicate-crashes';
import { isValid, validateBuild } from '../../app/inspect/validate/validate';
import { RANGE_ENCODINGS } from '../../app/maps/dialects/range-mappings';
import { warningsJson } from '../../app/reports/decode-report';
import { lookUp } from '../../app/symbolicate/answer-position';
import { LocalEngine } from '../engine/local-engine';
import { loadParser } from '../engine/oxc-syntax';
import { absolutePath } from '../files/system-paths';
import { checkArgument, decodedReport, valueOrThrow } from './boundary';
import type { Lookup, Report, Validation } from './results';
import type { Workspace } from './workspace';

const PATH = v.pipe(v.string(), v.nonEmpty());
const OPTIONS = v.strictObject({
  artifacts: v.optional(v.array(PATH), []),
  sources: v.optional(v.array(PATH), []),
  rangeEncoding: v.optional(v.picklist(['auto', ...RANGE_ENCODINGS])),
  network: v.optional(v.strictObject(NETWORK_SETTINGS.entries)),
});
const ONE_BASED_NUMBER = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const POSITION = v.object({ line: ONE_BASED_NUMBER, column: ONE_BASED_NUMBER });
const REPORT_OPTIONS = v.strictObject({ strict: v.optional(v.boolean()) });

const parser = lazy(loadParser);

interface Engines {
  readonly artifacts: LocalEngine;
  /**
   * For the file given to `lookup` or `validate`. It is separate, so that the file never becomes a
   * candidate build for a later report.
   */
  readonly singleFile: LocalEngine;
}

/**
 * Opens a file and closes the previous one. The same file is reused while it is unchanged on disk,
 * so that repeated look-ups read its map once.
 */
function openSingleFile(engine: LocalEngine, file: unknown, versions: Map<string, string>): Build {
  const { workspace } = engine;
  const typedPath = checkArgument('file', PATH, file);
  const [alreadyOpen] = workspace.roots.get(absolutePath(typedPath))?.builds ?? [];
  const versionOf = ({ bundlePath, map }: Build): string =>
    [bundlePath, map.kind === 'missing' ? null : map.path]
      .map((path) => path && workspace.files.stat(path)?.version)
      .join();
  if (
    alreadyOpen &&
    alreadyOpen.map.kind !== 'missing' &&
    versions.get(alreadyOpen.id) === versionOf(alreadyOpen)
  )
    return alreadyOpen;

  for (const root of [...workspace.roots.keys()]) workspace.close(root);
  const build = workspace.openFile(engine.grant(typedPath));
  versions.clear();
  versions.set(build.id, versionOf(build));
  return build;
}

function createWorkspace(opened: Engines, skipped: readonly Reason[]): Workspace {
  let engines: Engines | null = opened;
  const versions = new Map<string, string>();
  async function runCall<T>(work: (engines: Engines) => T | Promise<T>): Promise<T> {
    const result = await attemptAsync(() => {
      if (!engines) throw new Failure('closed', 'This workspace is closed. Open another.');
      return work(engines);
    });
    // A copy through JSON equals the command line's output, and shares no object with the engine.
    return detachedCopy(valueOrThrow(result));
  }

  return {
    skipped,
    symbolicate: (report, options = {}) =>
      runCall<Report>(async ({ artifacts: { workspace } }) => {
        const settings = checkArgument('options', REPORT_OPTIONS, options);
        const { text, warnings } = await decodedReport(report);
        return {
          ...reportJson(await symbolicateCrashes(workspace, text, settings)),
          ...warningsJson(warnings),
        };
      }),
    lookup: (file, position) =>
      runCall<Lookup>(({ singleFile }) => {
        const target = fromPrinted(checkArgument('position', POSITION, position));
        return lookupJson(
          lookUp(singleFile.workspace, openSingleFile(singleFile, file, versions), target),
        );
      }),
    validate: (file) =>
      runCall<Validation>(({ singleFile }) => {
        const { workspace } = singleFile;
        const build = openSingleFile(singleFile, file, versions);
        const problems = validateBuild(workspace.files, build, workspace.stageOf(build));
        return { valid: isValid(problems), problems: problems.map(problemJson) };
      }),
    // A call in progress still has its engine, and finishes normally.
    close: async () => {
      engines = null;
    },
  };
}

export async function open(options: unknown): Promise<Workspace> {
  const { artifacts, sources, rangeEncoding, network } = checkArgument('options', OPTIONS, options);
  const engines = {
    artifacts: new LocalEngine({
      rangeEncoding,
      network,
      usesGlobalFetch: true,
      parseSyntax: await parser(),
    }),
    singleFile: new LocalEngine({ rangeEncoding }),
  };
  for (const engine of Object.values(engines)) {
    for (const folder of sources) unwrap(await engine.open(folder, 'sources'));
  }
  const skipped: Array<readonly Reason[]> = [];
  for (const path of artifacts)
    skipped.push(unwrap(await engines.artifacts.open(path, 'artifacts'))?.skipped ?? []);
  return createWorkspace(engines, detachedCopy(skipped.flat()));
}
