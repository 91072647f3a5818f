import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, normalize, resolve } from 'pathe';

/** The folder of the innermost package in a path, such as `/repo/node_modules/@scope/name`. */
const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
/** Matches `LICENSE.md`, `COPYING`, `NOTICE` and `ThirdPartyNotices.txt`. */
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|third-?party-?notice)/i;
/** Captures the rest of the line in a comment such as `@license DOMPurify 3 | (c) Cure53`. */
const LICENSE_COMMENT = /@license (.*?) ?(?:\*\/|$)/m;
const SEPARATOR_LINE = '='.repeat(80);
/** Monaco includes this font, but its own notices do not mention it. */
const CODICONS = `Codicons, the icon font of monaco-editor (CC-BY-4.0)

Copyright (c) Microsoft Corporation. From https://github.com/microsoft/vscode-codicons, unchanged,
under https://creativecommons.org/licenses/by/4.0/`;

const bundled = new Set<string>();
/**
 * The `@license` comment of each vendored package, by folder. It may be the only text that names
 * the copyright holder.
 */
const banners = new Map<string, string>();

/**
 * Finds vendored code, such as Monaco's `browser/dompurify/`. Returns the installed folder of each
 * dependency of the package in `folder` whose name is also a folder name in `path`.
 */
function vendoredDependencies(folder: string, path: string): string[] {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) return [];
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, 'utf8'));
  const folders = path.slice(folder.length).split('/').slice(0, -1);
  return Object.keys(dependencies)
    .filter((name) => folders.includes(name.replace(/^@.*\//, '')))
    .flatMap(
      (name) =>
        [join(folder, 'node_modules', name), resolve('node_modules', name)].find(existsSync) ?? [],
    );
}

/** A plugin for Rolldown and Vite that records each package that goes into a bundle. */
export const recordBundledPackages = {
  name: 'note-bundled-packages',
  buildEnd(this: { getModuleIds(): Iterable<string> }): void {
    for (const id of this.getModuleIds()) {
      const folder = PACKAGE_FOLDER.exec(normalize(id))?.[0];
      if (!folder || id.startsWith('\0')) continue;
      bundled.add(folder);
      for (const vendored of vendoredDependencies(folder, normalize(id))) {
        bundled.add(vendored);
        const text = existsSync(id) ? readFileSync(id, 'utf8') : '';
        const banner = LICENSE_COMMENT.exec(text)?.[1];
        if (banner) banners.set(vendored, banner);
      }
    }
  },
};

function noticeOf(folder: string): string {
  const read = (file: string): string => readFileSync(join(folder, file), 'utf8').trim();
  const { name, version, license = 'see below', author } = JSON.parse(read('package.json'));
  const texts = readdirSync(folder)
    .filter((file) => NOTICE_FILE.test(file))
    .map(read);
  const byline = `By ${author?.name ?? author ?? 'its authors'}. The package has no licence file.`;
  const title = [`${name} ${version} (${license})`, banners.get(folder) ?? []].flat();
  return [...title, ...(texts.length > 0 ? texts : [byline])].join('\n\n');
}

/** Writes the licence of each recorded package. */
export function writeLicences(path: string): void {
  const notices = [...new Set([...bundled].map(noticeOf))].sort();
  const parts = ['Mapscope includes the following third-party software.', ...notices, CODICONS];
  writeFileSync(path, `${parts.join(`\n\n${SEPARATOR_LINE}\n`)}\n`);
}
