import type { Result } from '../../app/base/failure';
import type { FindSystemProxy } from '../network/proxies';
import type { FromEngine, ProxyAnswer } from './engine-messages';

/** The engine's way to the system's proxy settings, which only the main process can read. */
export class SystemProxyQuestions {
  private nextQuestion = 0;
  private readonly pending = new Map<number, (proxies: string | null) => void>();

  constructor(private readonly send: (message: FromEngine) => void) {}

  readonly ask: FindSystemProxy = (url) =>
    new Promise((settle) => {
      const question = this.nextQuestion++;
      this.pending.set(question, settle);
      this.send({ type: 'find-proxy', question, url });
    });

  receive({ question, proxies }: ProxyAnswer): Result<null> {
    this.pending.get(question)?.(proxies);
    this.pending.delete(question);
    return { ok: true, value: null };
  }
}
