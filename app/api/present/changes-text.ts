import { formatCount, plural } from '../../base/wording/quantities';
import type {
  ChangedLine,
  ChangeStatus,
  ChangesAnswer,
  CrashChanges,
  FrameRole,
  FunctionChange,
  OtherRelease,
} from '../changes';
import type { Trace } from '../report';
import { summariseCrash } from './crash-summary';

const MAX_NAMES = 3;

const ROLE_WORDS: Record<FrameRole, string> = {
  crashed: 'crashed',
  caller: 'caller',
  called: 'library code that it called',
  cause: 'threw the cause',
};

/** `a, b, c and 4 more`. */
function listNames(names: readonly string[]): string {
  const more = names.length - MAX_NAMES;
  const shown = more > 1 ? [...names.slice(0, MAX_NAMES), `${formatCount(more)} more`] : names;
  return shown.length > 1 ? `${shown.slice(0, -1).join(', ')} and ${shown.at(-1)}` : `${shown[0]}`;
}

export function isDifferent({ status }: FunctionChange): boolean {
  return status === 'changed' || status === 'added';
}

/** A status in a word or two. Only an earlier release makes a function new or changed. */
export function statusWords(status: ChangeStatus, { order }: OtherRelease): string {
  const isEarlier = order === 'earlier';
  const words: Record<ChangeStatus, string> = {
    changed: isEarlier ? 'Changed' : 'Differs',
    added: isEarlier ? 'New' : 'Only here',
    reformatted: 'Same code',
    unchanged: isEarlier ? 'Unchanged' : 'Same',
    unknown: 'Not compared',
  };
  return words[status];
}

/** `caller, src/cart.ts:12`. */
export function describeRole({ role, place: { source, position } }: FunctionChange): string {
  return `${ROLE_WORDS[role]}, ${source.displayName}:${position.line + 1}`;
}

/** What there is to say of a function besides its status. */
export function remarksOn(change: FunctionChange, { name }: OtherRelease): string[] {
  const { status, why, otherName, otherPlace, isInOtherFile, isLineChanged, omittedLines } = change;
  const isEdited = status === 'changed';
  return [
    why,
    isEdited && isLineChanged && 'The line in the stack trace is one of those that differ.',
    status === 'reformatted' && 'Only comments or layout differ.',
    otherName && `In ${name} it is called ${otherName}.`,
    isInOtherFile && `In ${name} it is in ${otherPlace?.source.displayName}.`,
    omittedLines > 0 && `The comparison goes on for ${plural(omittedLines, 'more line')}.`,
  ].filter((text) => typeof text === 'string');
}

function diffText(lines: readonly ChangedLine[]): string[] {
  const signs = { same: ' ', added: '+', removed: '-' };
  return lines.flatMap(({ kind, text, followsGap }) => [
    ...(followsGap ? ['  …'] : []),
    `${signs[kind]} ${text}`.trimEnd(),
  ]);
}

/** One function's comparison, for the text formats. */
export interface ChangeBlock {
  /** `Changed: lineTotal (crashed, src/cart.ts:12)`. */
  readonly heading: string;
  readonly remarks: readonly string[];
  /** As in a unified diff, with `…` where lines are left out. */
  readonly diff: readonly string[];
}

export function changeBlocksOf([first]: readonly Trace[]): ChangeBlock[] {
  const { functions = [], comparedWith } = first?.changes?.changes ?? {};
  if (!comparedWith) return [];
  return functions.map((change) => ({
    heading: `${statusWords(change.status, comparedWith)}: ${change.label} (${describeRole(change)})`,
    remarks: remarksOn(change, comparedWith),
    diff: diffText(change.lines),
  }));
}

function describeCrashing({ status, why }: FunctionChange, { name, order }: OtherRelease): string {
  const isEarlier = order === 'earlier';
  const other = order === 'later' ? `the later release ${name}` : name;
  const same = isEarlier ? `has not changed since ${name}` : `is the same in ${other}`;
  const predicates: Record<ChangeStatus, string> = {
    changed: isEarlier ? `has changed since ${name}.` : `is different in ${other}.`,
    added: isEarlier ? `is new since ${name}.` : `is not in ${other}.`,
    reformatted: `${same}, but for comments or layout.`,
    unchanged: `${same}.`,
    unknown: `could not be compared with ${other}. ${why}`,
  };
  return `The function that crashed ${predicates[status]}`;
}

function describeRest(functions: readonly FunctionChange[], { order }: OtherRelease): string[] {
  const [crashing, ...rest] = functions;
  const different = rest.filter(isDifferent).map(({ label }) => label);
  const unknown = rest.filter(({ status }) => status === 'unknown').length;
  const same = rest.length - different.length - unknown;
  const also = crashing && isDifferent(crashing) ? 'also ' : '';
  const differs = different.length === 1 ? 'differs' : 'differ';
  const verb = order === 'earlier' ? 'changed' : differs;
  const isAllSame = unknown === 0 && !functions.some(isDifferent) && crashing?.status !== 'unknown';
  const others = (count: number): string => `${plural(count, 'other function')} in the stack trace`;
  return [
    different.length > 0 && `In the stack trace, ${listNames(different)} ${also}${verb}.`,
    different.length === 0 && same > 0 && `There is no difference in ${others(same)}.`,
    unknown > 0 && `Not compared: ${others(unknown)}.`,
    isAllSame && order === 'earlier' && 'The cause may be in the data, or in other code.',
  ].filter((text) => typeof text === 'string');
}

function describeHistory({ history, others, release }: CrashChanges): string[] {
  if (!history) return [];
  const { first, before, unknown, unordered } = history;
  const sentences: string[] = [];
  if (before === null && first !== release)
    sentences.push(`This code is already in ${first}, the earliest open release.`);
  if (before !== null && unknown.length === 0)
    sentences.push(`The first open release with this code is ${first}.`);
  if (before !== null && unknown.length > 0) {
    const doubt = `${listNames(unknown)} could not be compared`;
    sentences.push(`This code is in ${first}, and may be older: ${doubt}.`);
  }
  const unorderedCount = others.filter(({ order }) => order === 'unknown').length;
  if (unordered.length > 0 && others.length > 1)
    sentences.push(`This code is also in ${listNames(unordered)}, whose order is not known.`);
  else if (unorderedCount > 1 && before === null)
    sentences.push('No other open release is known to have this code.');
  return sentences;
}

function describeComparison({ release, others, comparedWith, functions }: CrashChanges): string[] {
  const [crashing] = functions;
  if (comparedWith && crashing)
    return [describeCrashing(crashing, comparedWith), ...describeRest(functions, comparedWith)];
  if (others.some(({ order }) => order === 'unknown'))
    return [
      `The releases' names do not say which came before ${release}. Choose one to compare with.`,
    ];
  return [`No release before ${release} is open. Open its source maps to see what changed.`];
}

function warningsOf(crash: readonly Trace[], changes: CrashChanges): string[] {
  const { release, status } = summariseCrash(crash);
  const { comparedWith, omittedFunctions } = changes;
  if (changes.others.length === 0 && !comparedWith) return [];
  const isSure = release?.confidence === 'proven' || release?.confidence === 'confirmed';
  const doubt = release?.confidence === 'doubted' ? 'in doubt' : 'not confirmed';
  const tied = release?.names.filter((name) => name !== changes.release) ?? [];
  return [
    !isSure && `This holds only if the crash is from ${changes.release}, which is ${doubt}.`,
    tied.length > 0 &&
      `This is about ${changes.release}. The crash matches ${listNames(tied)} as well.`,
    status === 'guess' && 'Which function crashed is a guess.',
    comparedWith?.order === 'unknown' &&
      `Their names do not say whether ${comparedWith.name} came before or after ${changes.release}.`,
    comparedWith !== null &&
      omittedFunctions > 0 &&
      `The comparison leaves out ${plural(omittedFunctions, 'frame')}.`,
  ].filter((text) => typeof text === 'string');
}

/** Puts the comparison of a crash into words. `changes` is null if there was nothing to compare. */
export function answerChanges(
  crash: readonly Trace[],
  changes: CrashChanges | null,
): ChangesAnswer {
  if (changes) {
    const sentences = [...describeComparison(changes), ...describeHistory(changes)];
    return { changes, sentences, warnings: warningsOf(crash, changes) };
  }
  const why =
    summariseCrash(crash).status === 'wrong-release'
      ? 'the open release does not match this crash'
      : 'it is not known which function crashed';
  return { changes, sentences: [`Nothing was compared, because ${why}.`], warnings: [] };
}
