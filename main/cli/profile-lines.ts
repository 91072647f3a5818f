import {
  describeProfile,
  formatCost,
  functionLocation,
  scriptConfidenceText,
} from '../../app/api/present/profile-text';
import { formatShare } from '../../app/api/present/size-text';
import type { ProfileFunction, ProfileScript, ProfileSummary } from '../../app/api/profile';
import { formatPosition, toPrinted } from '../../app/base/position';
import { plural } from '../../app/base/wording/quantities';
import { sanitizeLine } from '../../app/base/wording/sanitize';
import { colours } from './output';

/** A server loads hundreds of scripts that have no map. Only the costliest are named. */
const MAX_SCRIPTS = 10;
const MAX_NAME_WIDTH = 48;

function scriptLines(script: ProfileScript): string[] {
  const { url, options, isUsed, why } = script;
  const { words, tone } = scriptConfidenceText(script);
  const build = isUsed ? `named from ${options[0]?.name}` : 'left as recorded';
  const text = sanitizeLine(`  ${words}: ${why}`);
  const isWarning = tone === 'bad' || tone === 'caution';
  return [sanitizeLine(`${url}: ${build}`), isWarning ? colours.yellow(text) : colours.gray(text)];
}

/** A bundle may be one line, so a function that has no source also gets its column. */
function locationText(row: ProfileFunction): string {
  const { path, position } = functionLocation(row);
  const at = position && (row.original ? toPrinted(position).line : formatPosition(position));
  return [path, at].filter(Boolean).join(':');
}

function tableLines({ functions, format, total }: ProfileSummary, top: number): string[] {
  const heading = { self: 'Self', share: '', total: 'Total', name: 'Function', place: '' };
  const rows = functions.slice(0, top).map((each) => {
    return {
      self: formatCost(each.self, format),
      share: formatShare(each.self, total),
      total: formatCost(each.total, format),
      name: sanitizeLine(each.label),
      place:
        sanitizeLine(locationText(each)) + (each.match === 'approximate' ? ' (approximate)' : ''),
    };
  });
  const table = [heading, ...rows];
  const widthOf = (key: keyof typeof heading): number =>
    table.reduce((width, row) => Math.max(width, row[key].length), 0);
  const numbers = (['self', 'share', 'total'] as const).map((key) => [key, widthOf(key)] as const);
  const nameWidth = Math.min(widthOf('name'), MAX_NAME_WIDTH);
  return table.map((row) => {
    const costs = numbers.map(([key, width]) => row[key].padStart(width));
    const name = row.place ? `${row.name.padEnd(nameWidth)}  ${colours.cyan(row.place)}` : row.name;
    return ['', ...costs, name].join('  ');
  });
}

export function profileLines(
  summary: ProfileSummary,
  { top, output }: { readonly top: number; readonly output?: string },
): string[] {
  const { functions, scripts } = summary;
  const doubted = scripts.filter(({ confidence }) => confidence === 'doubted');
  const shown = [...new Set([...scripts.slice(0, MAX_SCRIPTS), ...doubted])];
  const more = (count: number, noun: string): string[] =>
    count > 0 ? [colours.gray(`  … and ${plural(count, `more ${noun}`)}`)] : [];
  return [
    colours.bold(describeProfile(summary)),
    ...shown.flatMap(scriptLines),
    ...more(scripts.length - shown.length, 'script'),
    '',
    ...tableLines(summary, top),
    ...more(functions.length - top, 'function'),
    ...(output === undefined ? [] : ['', `Wrote ${sanitizeLine(output)}`]),
  ];
}
