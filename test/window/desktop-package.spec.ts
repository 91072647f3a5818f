import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { promisify } from 'node:util';
import { FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { chromium, expect, type Page, test } from '@playwright/test';
import { privateAuthority } from '../support/certificates';
import { isolatedEnv } from '../support/command';
import { folderWith, removeFolders } from '../support/folders';
import { proxyEnv, proxyFor } from '../support/proxy';
import { crashedRelease } from '../support/releases';
import { SAMPLE_MAP } from '../support/sample';
import { site, stopSites } from '../support/web';
import { AppWindow } from './app-window';

const [ELECTRON = '', ...ELECTRON_ARGUMENTS] = JSON.parse(
  process.env.MAPSCOPE_ELECTRON_COMMAND ?? '[]',
);
const FUSES = {
  RunAsNode: '0',
  EnableNodeOptionsEnvironmentVariable: '0',
  EnableNodeCliInspectArguments: '0',
  GrantFileProtocolExtraPrivileges: '0',
  EnableEmbeddedAsarIntegrityValidation: '1',
  OnlyLoadAppFromAsar: '1',
};
const NEEDED = [
  /^package\.json$/,
  /^assets\/(window-icon\.png|sample\/(crash\.txt|package\.json)|sample\/dist\/.*)$/,
  /^dist\/(renderer\/.*|main\/(?!cli|library)[^/]+\.c?js)$/,
  /^node_modules\/oxc-parser\/(LICENSE|package\.json|src-js\/bindings\.js)$/,
  new RegExp(`^node_modules/@oxc-parser/binding-linux-${process.arch}-gnu/`),
];

/** Builds straight into a temporary folder, from which nothing of the checkout can be resolved. */
function buildOutsideCheckout() {
  const output = folderWith();
  const runtime = ELECTRON.includes('.cache/electron-') ? ['--offline-runtime'] : [];
  const script = ['--import', 'tsx', 'scripts/package.ts', 'dir', '--output', output, ...runtime];
  execFileSync(process.execPath, script, { stdio: 'inherit' });
  return `${output}/${readdirSync(output).find((name) => name.endsWith('-unpacked'))}`;
}

/** An asar starts with four lengths, and then its tree as JSON. */
function filesIn(asar: string): string[] {
  const bytes = readFileSync(asar);
  const list = ({ files }, path: string) =>
    files
      ? Object.keys(files).flatMap((name) => list(files[name], `${path}/${name}`))
      : path.slice(1);
  return list(JSON.parse(bytes.toString('utf8', 16, 16 + bytes.readUInt32LE(12))), '');
}

async function debuggerUrl(output: NodeJS.ReadableStream) {
  const lines: string[] = [];
  for await (const line of createInterface(output)) {
    const url = /ws:\/\/127\.0\.0\.1\S+/.exec(line)?.[0];
    if (url) return url;
    lines.push(line);
  }
  throw new Error(`The packaged app did not start:\n${lines.join('\n')}`);
}

/** A native dialog is outside the page, so its key goes through the test's own X display. */
async function acceptDialog(title: string) {
  const keys = ['windowfocus', '--sync', '%1', 'key', '--window', '0', 'Return'];
  const search = ['search', '--sync', '--onlyvisible', '--name', title];
  await promisify(execFile)('xdotool', [...search, ...keys], { timeout: 60_000 });
}

/** Strips the sources from the open build, in the tool's own process. */
function runMapTool(page: Page) {
  return page.evaluate(async () => {
    const { askTool, callForJson } = window.mapscope;
    const { opened } = JSON.parse((await callForJson('workspace', {})).value);
    const { files } = (await askTool({ type: 'use-build', build: opened[0].builds[0].id })).value;
    const inputs = [{ handle: files[0].handle, offset: { line: 0, column: 0 } }];
    return askTool({ type: 'run', tool: 'strip-sources', inputs, inPlace: false });
  });
}

/** The page may not write to the clipboard, and the main process is out of the test's reach. */
function pasteEvent(page: Page, text: string) {
  return page.evaluate((text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData('text/plain', text);
    document.body.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true }));
  }, text);
}

/** An HTTPS server with a private authority, behind a proxy. */
async function companyNetwork() {
  const { tls, path } = privateAuthority();
  const shop = await site(crashedRelease('assets', { name: 'fetched.js' }), { tls });
  const proxy = await proxyFor([shop]);
  // Chromium's flags stand in for the system's settings, which it reports through the same call.
  const flags = [`--proxy-server=${proxy.host}`, '--proxy-bypass-list=<-loopback>'];
  return { shop, proxy, flags, env: { ...proxyEnv(), SSL_CERT_FILE: path } };
}

test.skip(process.platform !== 'linux', 'It knows the layout of the Linux build alone.');
test.afterAll(removeFolders);
test.afterAll(stopSites);

test('the packaged app is hardened, holds nothing needless, and works outside the checkout', async () => {
  test.setTimeout(600_000);
  const folder = buildOutsideCheckout();
  const program = `${folder}/mapscope-desktop`;

  const wire = await getCurrentFuseWire(program);
  for (const [name, state] of Object.entries(FUSES))
    expect(String.fromCharCode(wire[FuseV1Options[name]]), name).toBe(state);
  const files = filesIn(`${folder}/resources/app.asar`);
  expect(files.filter((file) => !NEEDED.some((pattern) => pattern.test(file)))).toEqual([]);
  expect(readdirSync(`${folder}/resources`)).not.toContain('app');
  expect(statSync(`${folder}/resources/THIRD-PARTY-LICENSES.txt`).size).toBeGreaterThan(0);

  const company = await companyNetwork();
  // With the inspector's fuse off, only Chromium's own debugging port can drive it.
  const flags = ELECTRON_ARGUMENTS.filter((argument: string) => argument.startsWith('--'));
  const child = spawn(
    program,
    [...flags, ...company.flags, `--user-data-dir=${folderWith()}`, '--remote-debugging-port=0'],
    { cwd: folderWith(), env: isolatedEnv(company.env), stdio: ['ignore', 'ignore', 'pipe'] },
  );
  try {
    const browser = await chromium.connectOverCDP(await debuggerUrl(child.stderr));
    child.stderr.resume();
    const [context] = browser.contexts();
    const page = context.pages()[0] ?? (await context.waitForEvent('page'));
    const app = new AppWindow(page, null);

    await app.button('Try the sample crash').click();
    // This name is in no map: it takes the native parser.
    await expect(app.frames.nth(1)).toContainText('subtotal › map callback');
    await expect(app.selectedFrame).toContainText('lineTotal');
    await expect(app.pane('Original')).toContainText('pricing.ts');

    const [reply] = await Promise.all([runMapTool(page), acceptDialog('Save the new map')]);
    expect(reply).toMatchObject({ ok: true, value: { type: 'done' } });
    const stripped = JSON.parse(readFileSync(reply.value.result.written[0], 'utf8'));
    expect([stripped.mappings, stripped.sourcesContent]).toEqual([SAMPLE_MAP.mappings, undefined]);

    await page.keyboard.press('Control+,');
    await app.button('Add prefix').click();
    await page.keyboard.type(company.shop.url);
    await app.button('Save').click();
    await expect(page.getByRole('dialog')).toHaveCount(0);
    await pasteEvent(page, company.shop.crash.replaceAll('shop.min.js', 'fetched.js'));
    await page.getByRole('tab', { name: 'Files' }).click();
    await expect(page.getByText(`Fetched from ${company.shop.host}`)).toBeVisible();
    expect(company.shop.paths()).toEqual(['/assets/fetched.js', '/assets/fetched.js.map']);
    expect(company.proxy.requests).toContain(`CONNECT ${company.shop.host}`);

    await page.getByRole('tab', { name: 'Learn', exact: true }).click();
    const learn = page.getByRole('region', { name: 'Learn', exact: true });
    await learn.getByRole('button', { name: 'Edit TypeScript' }).click();
    await expect(learn.getByRole('status')).toContainText('Compiled to', { timeout: 60_000 });
  } finally {
    if (child.kill('SIGKILL')) await once(child, 'exit');
  }
});
