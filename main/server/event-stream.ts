import type { ServerResponse } from 'node:http';
import type { HostEvent } from '../../app/api/host-api';

const MAX_QUEUED_NOTICES = 8;
/** A page with this much unsent data is disconnected. Its `EventSource` reconnects by itself. */
const MAX_UNSENT_BYTES = 2 ** 20;

function send(page: ServerResponse, event: HostEvent): void {
  page.write(`data: ${JSON.stringify(event)}\n\n`);
}

/** Sends server-sent events to each open page. Notices and files to open are queued while no page is open. */
export class EventStream {
  private readonly pages = new Set<ServerResponse>();
  private queuedNotices: HostEvent[] = [];
  private readonly queuedFiles: HostEvent[] = [];

  emit(event: HostEvent): void {
    if (this.pages.size === 0 && event.type === 'notice')
      this.queuedNotices = [...this.queuedNotices, event].slice(-MAX_QUEUED_NOTICES);
    if (this.pages.size === 0 && (event.type === 'lesson' || event.type === 'profile'))
      this.queuedFiles.push(event);
    for (const page of this.pages) {
      if (page.writableLength > MAX_UNSENT_BYTES) page.destroy();
      else send(page, event);
    }
  }

  stream(response: ServerResponse): void {
    response.writeHead(200, { 'Content-Type': 'text/event-stream', 'Cache-Control': 'no-store' });
    response.flushHeaders();
    this.pages.add(response);
    response.once('close', () => this.pages.delete(response));
    // Not through `emit`, which would take a few large lessons for a page that has stopped reading.
    for (const event of [...this.queuedNotices.splice(0), ...this.queuedFiles.splice(0)])
      send(response, event);
  }
}
