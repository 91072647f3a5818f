import type { Request } from '../../api/engine-api';
import type { SymbolicateOptions } from '../../symbolicate/symbolicate';

export function optionsOf({ decisions }: Request<'startLog'>): SymbolicateOptions {
  return { decide: (file) => decisions?.find(({ key }) => key === file.key) };
}
