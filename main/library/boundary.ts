import * as v from 'valibot';
import { Failure, type Result } from '../../app/base/failure';
import { LIMITS } from '../../app/base/limits';
import { tooLarge } from '../../app/base/too-large';
import { type DecodedReport, decodeReport } from '../../app/reports/decode-report';
import { MapscopeError } from './error';

/** Validates an argument at run time, since the caller may be plain JavaScript. */
export function checkArgument<Schema extends v.GenericSchema>(
  name: string,
  schema: Schema,
  value: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, value);
  if (result.success) return result.output;
  const [issue] = result.issues;
  const where = [name, v.getDotPath(issue)].filter(Boolean).join('.');
  throw new Failure('invalid-argument', `Wrong value for ${where}: ${issue.message}`);
}

export function checkedReport(report: unknown): string {
  const text = checkArgument('report', v.string(), report);
  if (text.length > LIMITS.reportBytes) throw tooLarge('The report', LIMITS.reportBytes);
  return text;
}

/** A report given as text, or as the bytes of a file in any encoding. */
export async function decodedReport(report: unknown): Promise<DecodedReport> {
  if (!(report instanceof Uint8Array)) return { text: checkedReport(report), warnings: [] };
  if (report.length > LIMITS.reportBytes) throw tooLarge('The report', LIMITS.reportBytes);
  return decodeReport(report);
}

export function valueOrThrow<T>(result: Result<T>): T {
  if (!result.ok) throw new MapscopeError(result.error.code, result.error.text);
  return result.value;
}
