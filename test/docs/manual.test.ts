import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { mapscope } from '../support/command';

const PAGES = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync('docs', { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.md'))
    .map((name) => join('docs', name)),
];
/** A `console` block holds one command, and all that it prints. */
const EXAMPLE = /^(`{3,})console\n\$ mapscope (.*)\n([\s\S]*?)\n\1$/gm;

const read = (page: string) => readFileSync(page, 'utf8');
const examplesIn = (page: string) =>
  [...read(page).matchAll(EXAMPLE)].map(([, , command, output]) => [command, output]);

test.each(PAGES.filter((page) => page.includes('guides')))(
  'the commands in %s print what it shows, on the sample',
  (page) => {
    expect(examplesIn(page)).not.toEqual([]);
    for (const [command, output] of examplesIn(page))
      expect(mapscope(command.split(' '), { cwd: 'assets/sample' }).stdout.trimEnd()).toBe(output);
  },
);

function anchorsOf(page: string) {
  return [...read(page).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );
}

test.each(PAGES)('every link in %s leads somewhere', (page) => {
  const links = [...read(page).matchAll(/\]\((?!https?:)([^)#\s]*)(?:#([^)\s]+))?\)/g)];
  const broken = links.filter(([, path, anchor]) => {
    const target = path ? join(dirname(page), path) : page;
    return !existsSync(target) || (anchor && !anchorsOf(target).includes(anchor));
  });
  expect(broken.map(([link]) => link)).toEqual([]);
});
