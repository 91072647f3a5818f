import { readFileSync, writeFileSync } from 'node:fs';
import { isolatedDeclarationSync } from 'rolldown/experimental';

const PUBLIC_FILES = ['results', 'workspace', 'error', 'index'];
const LINK_TO_PUBLIC_FILE = new RegExp(
  `^(?:import|export) [^;]* from ["']\\./(?:${PUBLIC_FILES.join('|')})["'];\\n`,
  'gm',
);

/** Writes the library's types as one file. It fails where they would need any other module. */
export function writeDeclarations(path: string): void {
  const parts = PUBLIC_FILES.map((name) => {
    const file = `main/library/${name}.ts`;
    const { code, errors } = isolatedDeclarationSync(file, readFileSync(file, 'utf8'));
    const own = code.replace(LINK_TO_PUBLIC_FILE, '');
    const fault =
      errors[0]?.message ?? /^import .*|\bimport\(.*|^export .* from .*/m.exec(own)?.[0];
    if (fault) throw new Error(`The types of ${file} do not stand alone: ${fault}`);
    return own;
  });
  // Without the last line, a declaration file exports even what is not marked so.
  writeFileSync(path, `${parts.join('\n')}\nexport {};\n`);
}
