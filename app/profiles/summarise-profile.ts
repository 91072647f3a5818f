import type { ProfileFunction, ProfileScript, ProfileSummary } from '../api/profile';
import type { Answer } from '../api/report';
import { formatPosition } from '../base/position';
import { getOrCompute } from '../base/support/lazy';
import { TOP_LEVEL } from '../symbolicate/naming/function-name';
import { verdict } from '../symbolicate/verdicts/verdict';
import { addCosts } from './add-costs';
import { isScriptStart } from './function-head';
import { isScriptUrl, type NamedProfile } from './name-profile';
import { keyOf, type RecordedFunction, type Recording } from './recording';

type Row = Omit<ProfileFunction, 'self' | 'total'>;

const MICROSECONDS_PER_MILLISECOND = 1000;
/** V8's nodes that stand for no work. */
const NOT_LISTED = ['(root)', '(idle)'];

const NATIVE = verdict('unmapped', 'native', 'This is part of the engine, or is WebAssembly.');
const NO_SOURCE = verdict(
  'unmapped',
  'no-mapping',
  "The map leads to no function's start here. This may be the bundle's top level, code that the build added, or a function whose start is not mapped.",
);
const NO_FILE = verdict('unmapped', 'no-mapping', 'This code is in no file, as when eval runs it.');

function whyUnnamed(
  { url, position }: RecordedFunction,
  script: ProfileScript | undefined,
): Omit<Answer, 'original'> {
  if (script?.problem) return { match: 'unresolved', reasons: [script.problem] };
  if (isScriptUrl(url)) return NO_SOURCE;
  return url === '' && position !== null ? NO_FILE : NATIVE;
}

function unnamedRow(recorded: RecordedFunction, { scripts }: NamedProfile): Row {
  const { name, url, position } = recorded;
  const script = scripts.get(url)?.script;
  const isTopLevel = position !== null && isScriptStart(name, position);
  return {
    ...whyUnnamed(recorded, script),
    original: null,
    function: name || null,
    label: name || (isTopLevel ? TOP_LEVEL.label : '(anonymous)'),
    recorded,
    build: (script?.isUsed && script.options[0]?.id) || null,
    isLibrary: !isScriptUrl(url) || url.includes('/node_modules/'),
  };
}

function toRow(recorded: RecordedFunction, named: NamedProfile): Row {
  const found = named.functions.get(keyOf(recorded));
  if (!found) return unnamedRow(recorded, named);
  const { name, label, original, match, reasons } = found;
  const build = named.scripts.get(recorded.url)?.script.options[0]?.id ?? null;
  const isLibrary = original?.source.isLibrary ?? false;
  return { function: name, label, original, match, reasons, recorded, build, isLibrary };
}

/** A function that was compiled into several, or bundled twice, has one row. */
function rowKeyOf({ original, label, recorded }: Row): string {
  if (!original) return keyOf(recorded);
  return [label, original.source.displayName, formatPosition(original.position)].join('\n');
}

/** Lists the functions that were sampled, with their costs. */
export function summariseProfile(recording: Recording, named: NamedProfile): ProfileSummary {
  const { format, threads, tree, warnings } = recording;
  const rows: Row[] = [];
  const indexByKey = new Map<string, number>();
  const rowOf = recording.functions.map((recorded) => {
    const row = toRow(recorded, named);
    return getOrCompute(indexByKey, rowKeyOf(row), () => rows.push(row) - 1);
  });
  const costs = addCosts(tree, rowOf, rows.length);
  const sampled = new Set(tree.functionOf.map((index) => rowOf[index]));
  const unit = format === 'heapprofile' ? 1 : MICROSECONDS_PER_MILLISECOND;
  const scaled = (cost = 0): number => Math.round(cost) / unit;

  const functions = rows
    .map((row, at) => ({ ...row, self: scaled(costs.self[at]), total: scaled(costs.total[at]) }))
    .filter((_, at) => sampled.has(at))
    .filter(({ recorded }) => recorded.url !== '' || !NOT_LISTED.includes(recorded.name))
    .sort((a, b) => b.self - a.self || b.total - a.total);
  const costByUrl = new Map<string, number>();
  for (const { recorded, self } of functions)
    costByUrl.set(recorded.url, (costByUrl.get(recorded.url) ?? 0) + self);
  const scripts = [...named.scripts.values()]
    .map(({ script }) => script)
    .sort((a, b) => (costByUrl.get(b.url) ?? 0) - (costByUrl.get(a.url) ?? 0));
  const total = scaled(functions.reduce((sum, { self }) => sum + self * unit, 0));
  return { format, threads, total, functions, scripts, warnings };
}
