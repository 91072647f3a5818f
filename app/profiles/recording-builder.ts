import type { ProfileFormat } from '../api/profile';
import { Failure, type Reason } from '../base/failure';
import { getOrCompute } from '../base/support/lazy';
import { plural } from '../base/wording/quantities';
import {
  type CallTree,
  isObject,
  type JsonObject,
  keyOf,
  NO_NODE,
  type RecordedFunction,
  type Recording,
  readCallFrame,
} from './recording';

export function damaged(cause: string): Failure {
  return new Failure('damaged-profile', `It is a damaged profile: ${cause}. Record it again.`);
}

export function listOf(value: unknown): readonly unknown[] {
  return Array.isArray(value) ? value : [];
}

function costOf(value: unknown): number {
  return typeof value === 'number' && value > 0 && Number.isFinite(value) ? value : 0;
}

/**
 * How long each sample lasted: until the next one, as in DevTools. The last one gets the mean. V8
 * may write samples out of order, with negative deltas.
 */
function durationsOf(deltas: readonly unknown[]): Float64Array {
  const times = new Float64Array(deltas.length);
  let time = 0;
  let isOrdered = true;
  for (const [index, delta] of deltas.entries()) {
    if (typeof delta !== 'number' || !Number.isFinite(delta))
      throw damaged('"timeDeltas" holds something other than a number');
    isOrdered &&= delta >= 0;
    time += delta;
    times[index] = time;
  }
  const order = new Uint32Array(times.length).map((_, index) => index);
  if (!isOrdered) order.sort((a, b) => (times[a] ?? 0) - (times[b] ?? 0));

  const timeAt = (rank: number): number => times[order[rank] ?? 0] ?? 0;
  const last = order.length - 1;
  const mean = last > 0 ? (timeAt(last) - timeAt(0)) / last : costOf(time);
  const durations = new Float64Array(times.length);
  for (let rank = 0; rank <= last; rank++)
    durations[order[rank] ?? 0] = rank < last ? timeAt(rank + 1) - timeAt(rank) : mean;
  return durations;
}

/** Gathers the call trees of a profile's threads into one `Recording`. */
export class RecordingBuilder {
  private readonly functions: RecordedFunction[] = [];
  private readonly indexByKey = new Map<string, number>();
  private readonly tree: CallTree = { functionOf: [], parentOf: [], selfOf: [] };
  private lostSamples = 0;

  /** Adds `{nodes, samples, timeDeltas}`. Its nodes have either `children` or a `parent`. */
  addCpuProfile(profile: JsonObject): void {
    const nodes = listOf(profile.nodes).map(checkNode);
    const first = this.tree.parentOf.length;
    const indexById = new Map(nodes.map((node) => [node.id, this.addNode(node, NO_NODE, 0)]));
    const { parentOf, selfOf } = this.tree;
    for (const [at, node] of nodes.entries()) {
      const parent = indexById.get(node.parent);
      if (parent !== undefined) parentOf[first + at] = parent;
      for (const id of listOf(node.children)) {
        const child = indexById.get(id);
        if (child !== undefined) parentOf[child] = first + at;
      }
    }

    const [samples, deltas] = [listOf(profile.samples), listOf(profile.timeDeltas)];
    if (samples.length === 0) {
      this.addHitCounts(nodes, first, costOf(Number(profile.endTime) - Number(profile.startTime)));
      return;
    }
    if (samples.length !== deltas.length)
      throw damaged(
        `it has ${plural(samples.length, 'sample')} and ${plural(deltas.length, 'time delta')}`,
      );
    const durations = durationsOf(deltas);
    for (let at = 0; at < samples.length; at++) {
      const node = indexById.get(samples[at]);
      if (node === undefined) this.lostSamples++;
      else selfOf[node] = (selfOf[node] ?? 0) + (durations[at] ?? 0);
    }
  }

  /** Adds the `head` of a heap profile, whose nodes are nested. */
  addHeapProfile(head: JsonObject): void {
    const pending: Array<[node: unknown, parent: number]> = [[head, NO_NODE]];
    for (const [value, parent] of pending) {
      const node = checkNode(value);
      const index = this.addNode(node, parent, costOf(node.selfSize));
      for (const child of listOf(node.children)) pending.push([child, index]);
    }
  }

  /** Adds a function that has no samples of its own. */
  addFunction(recorded: RecordedFunction): number {
    return getOrCompute(this.indexByKey, keyOf(recorded), () => this.functions.push(recorded) - 1);
  }

  finish(format: ProfileFormat, threads: number): Recording {
    const lost: Reason = {
      code: 'damaged-profile',
      text: `The times leave out ${plural(this.lostSamples, 'sample')} whose call stack is not in the profile.`,
    };
    const warnings = this.lostSamples > 0 ? [lost] : [];
    return { format, threads, functions: this.functions, tree: this.tree, warnings };
  }

  private addNode({ callFrame }: ProfileNode, parent: number, self: number): number {
    this.tree.functionOf.push(this.addFunction(readCallFrame(callFrame, 0)));
    this.tree.selfOf.push(self);
    return this.tree.parentOf.push(parent) - 1;
  }

  /** A profile without a list of samples still counts them in each node. */
  private addHitCounts(nodes: readonly ProfileNode[], first: number, duration: number): void {
    const hits = nodes.reduce((sum, node) => sum + costOf(node.hitCount), 0);
    if (hits === 0) return;
    for (const [at, node] of nodes.entries())
      this.tree.selfOf[first + at] = (duration * costOf(node.hitCount)) / hits;
  }
}

type ProfileNode = JsonObject & { readonly callFrame: JsonObject };

function checkNode(node: unknown): ProfileNode {
  if (!isObject(node) || !isObject(node.callFrame)) throw damaged('a node has no "callFrame"');
  return node as ProfileNode;
}
