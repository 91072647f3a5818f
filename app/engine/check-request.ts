import * as v from 'valibot';
import { Failure } from '../base/failure';

/**
 * Validates a request from the window against its schema. Throws a `Failure` if it does not match.
 */
export function checkRequest<Schema extends v.GenericSchema>(
  schema: Schema,
  request: unknown,
): v.InferOutput<Schema> {
  const result = v.safeParse(schema, request);
  if (result.success) return result.output;
  const [issue] = result.issues;
  // A `check` issue is about something that the user typed, and already has a message for them.
  if (issue.type === 'check') throw new Failure('bad-request', issue.message);
  const field = v.getDotPath(issue);
  const text = `The request is malformed${field ? ` at ${field}` : ''}. ${issue.message}.`;
  throw new Failure('bad-request', text);
}

/** Checks that `name` is one of the calls in `requests`. */
export function checkMethod<Requests extends object>(
  requests: Requests,
  name: unknown,
): keyof Requests {
  if (typeof name === 'string' && Object.hasOwn(requests, name)) return name as keyof Requests;
  throw new Failure('bad-request', 'There is no such call.');
}
