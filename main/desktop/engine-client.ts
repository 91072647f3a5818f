import { session, type UtilityProcess, utilityProcess } from 'electron';
import { join } from 'pathe';
import type { Method, Reply, Request } from '../../app/api/engine-api';
import type { HostEvent } from '../../app/api/host-api';
import type { NetworkSettings } from '../../app/api/network-settings';
import { type Reason, type Result, unwrap } from '../../app/base/failure';
import type { Role } from '../engine/local-engine';
import { absolutePath } from '../files/system-paths';
import { MAIN_FOLDER } from '../locations';
import type { EngineTask, FromEngine, ToEngine } from './engine-messages';

const ENGINE_STOPPED: Reason = {
  code: 'engine-stopped',
  text: 'The engine stopped unexpectedly. Your text and your files are kept: try again.',
};

interface PendingRequest {
  readonly task: EngineTask;
  readonly settle: (result: Result<unknown> | Promise<Result<unknown>>) => void;
}

/**
 * The main process's connection to the engine's process. If that process dies, the next request
 * restarts it with the same files and settings.
 */
export class EngineClient {
  private process: UtilityProcess | null = null;
  private reopened: Promise<unknown> = Promise.resolve();
  private nextId = 0;
  private readonly pendingRequests = new Map<number, PendingRequest>();
  private readonly opened = new Map<string, Role>();
  /** The paths whose progress the window shows. */
  private readonly indexing = new Set<string>();
  /** The hash of the source that is being parsed, and of those that have crashed the parser. */
  private parsing: string | null = null;
  private readonly crashedSources: string[] = [];

  constructor(
    public network: NetworkSettings,
    private readonly emit: (event: HostEvent) => void,
    private readonly onPathsChange: () => void,
  ) {}

  get paths(): Array<{ path: string; role: Role }> {
    return [...this.opened].map(([path, role]) => ({ path, role }));
  }

  setNetwork(settings: NetworkSettings): Promise<Result<unknown>> {
    this.network = settings;
    return this.request({ type: 'network', settings });
  }

  async open(typedPath: string, role: Role): Promise<Result<unknown>> {
    const path = absolutePath(typedPath);
    const result = await this.request({ type: 'open', path, role });
    if (!result.ok) return result;
    this.opened.set(path, role);
    this.onPathsChange();
    return result;
  }

  /**
   * Forwards a call from the page, which the engine validates. The reply is JSON text, left
   * unparsed.
   */
  call(method: unknown, request: unknown): Promise<Result<unknown>> {
    return this.request({ type: 'call', method, request });
  }

  /** A typed call that the main process makes for itself. */
  async ask<M extends Method>(method: M, request: Request<M>): Promise<Reply<M>> {
    return JSON.parse(String(unwrap(await this.call(method, request))));
  }

  private async request(task: EngineTask): Promise<Result<unknown>> {
    // Start on demand and not on exit, so that a file that crashes the engine causes no restart
    // loop.
    if (!this.process) this.start();
    await this.reopened;
    return this.send(task);
  }

  private start(): void {
    const child = utilityProcess.fork(
      join(MAIN_FOLDER, 'desktop-engine.cjs'),
      this.crashedSources,
      {
        serviceName: 'Mapscope engine',
      },
    );
    child.on('message', (message: FromEngine) => this.receive(message));
    child.once('exit', () => this.handleExit());
    this.process = child;
    const configuring = this.send({ type: 'network', settings: this.network });
    const reopening = [...this.opened].map(([path, role]) =>
      this.send({ type: 'open', path, role }),
    );
    this.reopened = Promise.all([configuring, ...reopening]);
  }

  private handleExit(): void {
    const crashedSource = this.parsing;
    const unanswered = [...this.pendingRequests.values()];
    this.process = null;
    this.parsing = null;
    this.pendingRequests.clear();
    for (const path of this.indexing) this.emit({ type: 'indexed', path });
    this.indexing.clear();
    if (crashedSource) this.crashedSources.push(crashedSource);
    // The next engine skips the source that crashed the parser, so asking again cannot loop.
    for (const { task, settle } of unanswered) {
      const asksAgain = crashedSource !== null && task.type !== 'proxy-found';
      settle(asksAgain ? this.request(task) : { ok: false, error: ENGINE_STOPPED });
    }
  }

  private send(task: EngineTask): Promise<Result<unknown>> {
    const { process } = this;
    if (!process) return Promise.resolve({ ok: false, error: ENGINE_STOPPED });
    const id = this.nextId++;
    return new Promise((settle) => {
      this.pendingRequests.set(id, { task, settle });
      process.postMessage({ id, task } satisfies ToEngine);
    });
  }

  private async findProxy(question: number, url: string): Promise<void> {
    const asker = this.process;
    const proxies = await session.defaultSession.resolveProxy(url).catch(() => null);
    if (asker === this.process) this.send({ type: 'proxy-found', question, proxies });
  }

  private receive(message: FromEngine): void {
    if (message.type === 'find-proxy') {
      this.findProxy(message.question, message.url);
      return;
    }
    if (message.type === 'reply') {
      this.pendingRequests.get(message.id)?.settle(message.result);
      this.pendingRequests.delete(message.id);
      return;
    }
    if (message.type === 'parsing') {
      this.parsing = message.source;
      return;
    }
    const { event } = message;
    if (event.type === 'indexing') this.indexing.add(event.path);
    if (event.type === 'indexed') this.indexing.delete(event.path);
    if (event.type === 'closed' && this.opened.delete(event.path)) this.onPathsChange();
    this.emit(event);
  }
}
