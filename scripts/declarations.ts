import { readFileSync, writeFileSync } from 'node:fs';
import { isolatedDeclarationSync } from 'rolldown/experimental';

const PUBLIC_FILES = ['results', 'workspace', 'error', 'index'];
/** An import or re-export between those files, such as `export type * from "./results";`. */
const IMPORT_OF_PUBLIC_FILE = new RegExp(
  `^(?:import|export) [^;]* from ["']\\./(?:${PUBLIC_FILES.join('|')})["'];\\n`,
  'gm',
);

/** Any `import … from`, `import(…)` or `export … from`. */
const MODULE_REFERENCE = /^import .*|\bimport\(.*|^export .* from .*/m;

/** Writes the library's types as one file. Throws if they refer to any other module. */
export function writeDeclarations(path: string): void {
  const parts = PUBLIC_FILES.map((name) => {
    const file = `main/library/${name}.ts`;
    const { code, errors } = isolatedDeclarationSync(file, readFileSync(file, 'utf8'));
    const declarations = code.replace(IMPORT_OF_PUBLIC_FILE, '');
    const problem = errors[0]?.message ?? MODULE_REFERENCE.exec(declarations)?.[0];
    if (problem) throw new Error(`The types of ${file} do not stand alone: ${problem}`);
    return declarations;
  });
  // Without `export {}`, a declaration file exports every type in it, even the private ones.
  writeFileSync(path, `${parts.join('\n')}\nexport {};\n`);
}
