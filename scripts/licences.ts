import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join, normalize, resolve } from 'pathe';

const PACKAGE_FOLDER = /^.*\/node_modules\/(?:@[^/]+\/)?[^/]+/;
const NOTICE_FILE = /^(?:licen[cs]e|copying|notice|third-?party-?notice)/i;
const RULE = '='.repeat(80);
/** Monaco holds this font, and its own notices leave it out. */
const CODICONS = `Codicons, the icon font of monaco-editor (CC-BY-4.0)

Copyright (c) Microsoft Corporation. From https://github.com/microsoft/vscode-codicons, unchanged,
under https://creativecommons.org/licenses/by/4.0/`;

const bundled = new Set<string>();
/** By package: the `@license` comment of its copy, which may be all that names the copyright's holder. */
const banners = new Map<string, string>();

/**
 * Monaco carries copies of its dependencies among its own files, as in `browser/dompurify/`. This
 * gives the installed dependencies of a package that a folder in one of its paths is named after.
 */
function copiedDependencies(folder: string, path: string): string[] {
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

/** A plugin for Rolldown and Vite, which notes each package that goes into a bundle. */
export const noteBundledPackages = {
  name: 'note-bundled-packages',
  buildEnd(this: { getModuleIds(): Iterable<string> }): void {
    for (const id of this.getModuleIds()) {
      const folder = PACKAGE_FOLDER.exec(normalize(id))?.[0];
      if (!folder || id.startsWith('\0')) continue;
      bundled.add(folder);
      for (const copied of copiedDependencies(folder, normalize(id))) {
        bundled.add(copied);
        const text = existsSync(id) ? readFileSync(id, 'utf8') : '';
        const banner = /@license (.*?) ?(?:\*\/|$)/m.exec(text)?.[1];
        if (banner) banners.set(copied, banner);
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
  const byline = `By ${author?.name ?? author ?? 'its authors'}. The package holds no licence file.`;
  const title = [`${name} ${version} (${license})`, banners.get(folder) ?? []].flat();
  return [...title, ...(texts.length > 0 ? texts : [byline])].join('\n\n');
}

/** Writes the licence of each package that was noted. */
export function writeLicences(path: string): void {
  const notices = [...new Set([...bundled].map(noticeOf))].sort();
  const parts = ['Mapscope holds the following work of others.', ...notices, CODICONS];
  writeFileSync(path, `${parts.join(`\n\n${RULE}\n`)}\n`);
}
