import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect } from '@playwright/test';
import { folderWith } from '../support/folders';
import { SAMPLE_BUILD } from '../support/sample';
import { test } from './app-window';

const PAGE_URL = 'mapscope://app/';

test('the page runs no foreign code, goes nowhere, and is granted nothing', async ({ launch }) => {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url);
    response.end();
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const elsewhere = `http://127.0.0.1:${server.address().port}/`;
  const { page, electron } = await launch();

  await page.evaluate((url) => {
    window.blocked = new Set();
    document.addEventListener('securitypolicyviolation', ({ effectiveDirective }) =>
      window.blocked.add(effectiveDirective),
    );
    const add = (tag: string, fields: object) =>
      document.head.append(Object.assign(document.createElement(tag), fields));
    add('script', { textContent: 'window.ran = true' });
    add('img', { src: url });
    add('iframe', { src: url });
    add('link', { rel: 'stylesheet', href: url });
    add('base', { href: url });
    setTimeout('window.ran = true');
    fetch(url).catch(() => null);
  }, elsewhere);
  await expect
    .poll(() => page.evaluate(() => [...window.blocked].sort().join(' ')))
    .toMatch(/^base-uri connect-src frame-src img-src .*script-src-elem style-src-elem$/);
  expect(await page.evaluate(() => window.ran)).toBeUndefined();

  const granted = await page.evaluate(async (url) => {
    const states = ['geolocation', 'camera', 'clipboard-read'].map(
      async (name) => (await navigator.permissions.query({ name })).state,
    );
    return {
      states: [...(await Promise.all(states)), await Notification.requestPermission()],
      window: window.open(url),
      webview: 'loadURL' in document.createElement('webview'),
    };
  }, elsewhere);
  expect(granted).toEqual({ states: Array(4).fill('denied'), window: null, webview: false });

  const statuses = await electron.evaluate(
    ({ net }, urls) => Promise.all(urls.map(async (url) => (await net.fetch(url)).status)),
    [
      PAGE_URL,
      'mapscope://other/',
      `${PAGE_URL}../main/cli.cjs`,
      `${PAGE_URL}assets/..%2f..%2fmain%2fdesktop-engine.cjs`,
      `${PAGE_URL}assets/..%5c..%5cmain%5cdesktop-engine.cjs`,
    ],
  );
  expect(statuses).toEqual([200, 404, 404, 404, 404]);

  // A window that sets no guards of its own still has those of the app.
  const outcome = await electron.evaluate(
    async ({ BrowserWindow }, [home, url]) => {
      const bare = new BrowserWindow({ show: false });
      const { webContents } = bare;
      await webContents.loadURL(home);
      const tried = new Promise((done) => webContents.once('will-frame-navigate', done));
      await webContents.executeJavaScript(`window.open('${url}'); location.href = '${url}'`);
      const { defaultPrevented } = await tried;
      const windows = BrowserWindow.getAllWindows().length;
      bare.destroy();
      return { defaultPrevented, windows };
    },
    [PAGE_URL, elsewhere],
  );
  expect(outcome).toEqual({ defaultPrevented: true, windows: 2 });
  expect(requests).toEqual([]);
  server.close();
});

test('every channel checks its sender and its arguments', async ({ launch }) => {
  const { page, electron } = await launch(SAMPLE_BUILD);
  const refusals = await page.evaluate(async () => {
    const taking = ['callForJson', 'memory', 'openInEditor', 'choose', 'copyText', 'saveText'];
    const replies = [...taking, 'askTool', 'openCommitLink'].map((name) =>
      window.mapscope[name](7, 7),
    );
    replies.push(window.mapscope.callForJson('excerpt', { build: 7 }));
    replies.push(window.mapscope.callForJson('constructor', {}));
    replies.push(window.mapscope.memory('__proto__', {}));
    return (await Promise.all(replies)).map((reply) => reply.error?.code);
  });
  expect(refusals).toEqual(Array(11).fill('bad-request'));

  // Another window, on the very same page, with a preload script that hands over the raw channels.
  const preload = `${folderWith({
    'preload.cjs': `const { contextBridge, ipcRenderer } = require('electron');
      contextBridge.exposeInMainWorld('invoke', (channel) => ipcRenderer.invoke(channel));`,
  })}/preload.cjs`;
  const answers = await electron.evaluate(
    async ({ BrowserWindow, ipcMain }, [url, preload]) => {
      const other = new BrowserWindow({ show: false, webPreferences: { preload } });
      await other.loadURL(url);
      const channels = JSON.stringify([...ipcMain._invokeHandlers.keys()]);
      const replies = await other.webContents.executeJavaScript(
        `Promise.all(${channels}.map((channel) => invoke(channel)))`,
      );
      other.destroy();
      return replies.map((reply) => reply.error?.text);
    },
    [PAGE_URL, preload],
  );
  expect(answers.length).toBeGreaterThanOrEqual(10);
  expect(new Set(answers)).toEqual(new Set(['Unknown sender.']));
});
