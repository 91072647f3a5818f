import { sourcesNamed } from '../../artifacts/builds/source-index';
import type { Stage } from '../../artifacts/lookup/stage';
import type { SourceSite } from './source-site';
import { type ErrorNumber, messagesBesideNumber } from './throw-site';

const MAX_MESSAGES_LISTED = 3;

/** Angular's TypeScript sources name each code: `PROVIDER_NOT_FOUND = -201`. */
export function withAngularName(value: number, stage: Stage): ErrorNumber {
  const member = new RegExp(String.raw`^\s*([A-Z][A-Z\d_]*) = -?${value},`, 'm');
  for (const source of sourcesNamed(stage, 'errors.ts')) {
    const text = source.embeddedText();
    const name = text?.includes('enum RuntimeErrorCode') && member.exec(text)?.[1];
    if (name) return { value, name };
  }
  return { value };
}

/**
 * Angular's injector catches an error and throws a new one with only its code. The message is then
 * elsewhere in the same file, or else the code's name must do.
 */
export function messageOfRethrownError(value: number, site: SourceSite): string | null {
  const { program, stage } = site;
  const number = withAngularName(value, stage);
  const [only, ...others] = messagesBesideNumber(number, program, program);
  if (only && others.length === 0) return only;
  if (only && others.length < MAX_MESSAGES_LISTED)
    return `One of these: ${[only, ...others].map((text) => `“${text}”`).join(' or ')}`;
  return number.name ? `Angular's name for this code is ${number.name}.` : null;
}
