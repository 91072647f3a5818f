import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { resolve } from 'pathe';

export const CACHE = resolve('.cache/accuracy');

/** Creates a folder unless it exists. An interrupted attempt is started again. */
export async function cached(folder: string, make: (folder: string) => unknown) {
  if (existsSync(folder)) return folder;
  const partial = `${folder}.partial`;
  rmSync(partial, { recursive: true, force: true });
  mkdirSync(partial, { recursive: true });
  await make(partial);
  renameSync(partial, folder);
  return folder;
}

/** The files of a package as it was published. */
export function unpack(name: string, version: string) {
  return cached(`${CACHE}/packages/${name}/${version}`, (cwd) => {
    const options = { cwd, encoding: 'utf8' } as const;
    const tarball = execFileSync('npm', ['pack', `${name}@${version}`, '--silent'], options).trim();
    execFileSync('tar', ['xzf', tarball, '--strip-components=1'], options);
    rmSync(`${cwd}/${tarball}`);
  });
}

/**
 * One release of a program of our own. A comment such as `// from 2: count++;` is code that the
 * second release adds.
 */
export function releaseOfProgram(file: string, version: string) {
  return cached(`${CACHE}/programs/${file}/${version}`, (folder) => {
    const text = readFileSync(`test/accuracy/programs/${file}`, 'utf8');
    const added = (_: string, from: string, code: string) => (from <= version ? code : '');
    writeFileSync(`${folder}/${file}`, text.replace(/\/\/ from (\d): (.*)/g, added));
  });
}

/** Installs a package with its dependencies, and gives its folder. */
export async function install(name: string, version: string) {
  const prefix = await cached(`${CACHE}/tools/${name}@${version}`, (folder) =>
    execFileSync('npm', ['install', '--prefix', folder, '--silent', `${name}@${version}`]),
  );
  return `${prefix}/node_modules/${name}`;
}

export async function hermesProgram(name: 'hermes' | 'hermesc') {
  return `${await install('hermes-engine-cli', '0.12.0')}/linux64-bin/${name}`;
}
