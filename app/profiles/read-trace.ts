import { Failure } from '../base/failure';
import { groupBy } from '../base/support/collections';
import { isObject, type JsonObject, type Recording, readCallFrame } from './recording';
import { listOf, RecordingBuilder } from './recording-builder';

/** Several profilers can sample one thread at once. Only the first of these that did is counted. */
const PREFERRED_SOURCES: readonly unknown[] = ['Internal', 'Inspector'];

interface ThreadProfile {
  readonly thread: string;
  readonly source: unknown;
  readonly profile: JsonObject;
}

function objectAt(parent: JsonObject, key: string): JsonObject {
  const value = parent[key];
  return isObject(value) ? value : {};
}

function dataOf(event: JsonObject): JsonObject {
  return objectAt(objectAt(event, 'args'), 'data');
}

function threadOf({ pid, tid }: JsonObject): string {
  return `${pid} ${tid}`;
}

/** Joins a `Profile` event and its `ProfileChunk` events, which another thread writes. */
function joinChunks(events: [JsonObject, ...JsonObject[]]): ThreadProfile {
  const start = events.find(({ name }) => name === 'Profile') ?? events[0];
  const chunks = events.toSorted((a, b) => Number(a.ts) - Number(b.ts)).map(dataOf);
  const profile = {
    nodes: chunks.flatMap((chunk) => listOf(objectAt(chunk, 'cpuProfile').nodes)),
    samples: chunks.flatMap((chunk) => listOf(objectAt(chunk, 'cpuProfile').samples)),
    timeDeltas: chunks.flatMap((chunk) => listOf(chunk.timeDeltas)),
  };
  return { thread: threadOf(start), source: dataOf(start).source, profile };
}

function profilesIn(events: readonly JsonObject[]): ThreadProfile[] {
  const streamed = events.filter(({ name }) => name === 'Profile' || name === 'ProfileChunk');
  const whole = events
    .filter(({ name }) => name === 'CpuProfile')
    .map((event) => ({
      thread: threadOf(event),
      source: undefined,
      profile: objectAt(dataOf(event), 'cpuProfile'),
    }));
  // A profile's ID is unique only in its process.
  const joined = [...groupBy(streamed, ({ pid, id }) => `${pid} ${id}`).values()].map(joinChunks);
  return [...joined, ...whole].filter(({ profile }) => listOf(profile.nodes).length > 0);
}

export function readTrace(values: readonly unknown[]): Recording {
  const events = values.filter(isObject);
  const byThread = groupBy(profilesIn(events), ({ thread }) => thread);
  if (byThread.size === 0) {
    const text =
      'It is a Chrome trace with no JavaScript samples. Record it in the Performance panel, or with the category disabled-by-default-v8.cpu_profiler.';
    throw new Failure('no-samples', text);
  }

  const builder = new RecordingBuilder();
  for (const profiles of byThread.values()) {
    const preferred = PREFERRED_SOURCES.find((each) =>
      profiles.some(({ source }) => source === each),
    );
    for (const { source, profile } of profiles)
      if (!preferred || source === preferred) builder.addCpuProfile(profile);
  }
  // A short callback may have no sample. Its event still gives its start, counted from 1.
  for (const event of events)
    if (event.name === 'FunctionCall') builder.addFunction(readCallFrame(dataOf(event), 1));
  return builder.finish('trace', byThread.size);
}
