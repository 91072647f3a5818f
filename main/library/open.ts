import { resolve } from 'pathe';
import * as v from 'valibot';
import { NETWORK_SETTINGS } from '../../app/api/network-settings';
import { lookupJson, problemJson, reportJson } from '../../app/api/present/contract-json';
import type { Build } from '../../app/artifacts/builds/build';
import { attemptAsync, Failure, type Reason, unwrap } from '../../app/base/failure';
import { fromPrinted } from '../../app/base/position';
import { lazy } from '../../app/base/support/lazy';
import { isValid, validateBuild } from '../../app/inspect/validate/validate';
import { RANGE_ENCODINGS } from '../../app/maps/dialects/range-mappings';
import { warningsJson } from '../../app/reports/decode-report';
import { lookUp } from '../../app/symbolicate/answer-position';
import { symbolicate } from '../../app/symbolicate/symbolicate';
import { LocalEngine } from '../engine/local-engine';
import { loadParser } from '../engine/oxc-syntax';
import { asJson, checked, decodedReport, valueOrThrow } from './boundary';
import type { Lookup, Report, Validation } from './results';
import type { Workspace } from './workspace';

const PATH = v.pipe(v.string(), v.nonEmpty());
const OPTIONS = v.strictObject({
  artifacts: v.optional(v.array(PATH), []),
  sources: v.optional(v.array(PATH), []),
  rangeEncoding: v.optional(v.picklist(['auto', ...RANGE_ENCODINGS])),
  network: v.optional(v.strictObject(NETWORK_SETTINGS.entries)),
});
const FROM_ONE = v.pipe(v.number(), v.safeInteger(), v.minValue(1));
const POSITION = v.object({ line: FROM_ONE, column: FROM_ONE });
const REPORT_OPTIONS = v.strictObject({ strict: v.optional(v.boolean()) });

const parser = lazy(loadParser);

interface Engines {
  readonly artifacts: LocalEngine;
  /** For files that are named in a call, which must not change what a later report matches. */
  readonly single: LocalEngine;
}

/** The file of the last call stays open, so that many look-ups read its map once. */
function openSingle(engine: LocalEngine, file: unknown, versions: Map<string, string>): Build {
  const { workspace } = engine;
  const typedPath = checked('file', PATH, file);
  const [known] = workspace.roots.get(resolve(typedPath))?.builds ?? [];
  const versionOf = ({ bundlePath, map }: Build): string =>
    [bundlePath, map.kind === 'missing' ? null : map.path]
      .map((path) => path && workspace.files.stat(path)?.version)
      .join();
  if (known && known.map.kind !== 'missing' && versions.get(known.id) === versionOf(known))
    return known;

  for (const root of [...workspace.roots.keys()]) workspace.close(root);
  const build = workspace.openFile(engine.grant(typedPath));
  versions.clear();
  versions.set(build.id, versionOf(build));
  return build;
}

function workspaceOn(opened: Engines, skipped: readonly Reason[]): Workspace {
  let engines: Engines | null = opened;
  const versions = new Map<string, string>();
  async function answer<T>(work: (engines: Engines) => T | Promise<T>): Promise<T> {
    const result = await attemptAsync(() => {
      if (!engines) throw new Failure('closed', 'This workspace is closed. Open another.');
      return work(engines);
    });
    return asJson(valueOrThrow(result));
  }

  return {
    skipped,
    symbolicate: (report, options = {}) =>
      answer<Report>(async ({ artifacts: { workspace } }) => {
        const settings = checked('options', REPORT_OPTIONS, options);
        const { text, warnings } = await decodedReport(report);
        return {
          ...reportJson(await symbolicate(workspace, text, settings)),
          ...warningsJson(warnings),
        };
      }),
    lookup: (file, position) =>
      answer<Lookup>(({ single }) => {
        const target = fromPrinted(checked('position', POSITION, position));
        return lookupJson(lookUp(single.workspace, openSingle(single, file, versions), target));
      }),
    validate: (file) =>
      answer<Validation>(({ single }) => {
        const { workspace } = single;
        const build = openSingle(single, file, versions);
        const problems = validateBuild(workspace.files, build, workspace.stageOf(build));
        return { valid: isValid(problems), problems: problems.map(problemJson) };
      }),
    // A call that is under way keeps its engine, and ends as it would have.
    close: async () => {
      engines = null;
    },
  };
}

export async function open(options: unknown): Promise<Workspace> {
  const { artifacts, sources, rangeEncoding, network } = checked('options', OPTIONS, options);
  const engines = {
    artifacts: new LocalEngine({ rangeEncoding, network, parseSyntax: await parser() }),
    single: new LocalEngine({ rangeEncoding }),
  };
  for (const engine of Object.values(engines)) {
    for (const folder of sources) unwrap(await engine.open(folder, 'sources'));
  }
  const skipped: Array<readonly Reason[]> = [];
  for (const path of artifacts)
    skipped.push(unwrap(await engines.artifacts.open(path, 'artifacts'))?.skipped ?? []);
  return workspaceOn(engines, asJson(skipped.flat()));
}
