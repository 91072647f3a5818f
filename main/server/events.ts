import type { ServerResponse } from 'node:http';
import type { HostEvent } from '../../app/api/host-api';

const WAITING_NOTICES = 8;
/** A page that is this far behind is dropped. It connects again by itself. */
const UNSENT_BYTES = 2 ** 20;

/** Carries the host's events to each open page. A notice waits for the first of them. */
export class Events {
  private readonly pages = new Set<ServerResponse>();
  private waiting: HostEvent[] = [];

  emit(event: HostEvent): void {
    if (this.pages.size === 0 && event.type === 'notice')
      this.waiting = [...this.waiting, event].slice(-WAITING_NOTICES);
    for (const page of this.pages) {
      if (page.writableLength > UNSENT_BYTES) page.destroy();
      else page.write(`data: ${JSON.stringify(event)}\n\n`);
    }
  }

  stream(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.flushHeaders();
    this.pages.add(response);
    response.once('close', () => this.pages.delete(response));
    for (const event of this.waiting.splice(0)) this.emit(event);
  }
}
