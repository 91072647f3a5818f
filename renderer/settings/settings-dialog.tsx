import { Check, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { SettingsView } from '../../app/api/persistence-api';
import type { Theme } from '../../app/api/stored';
import { attemptAsync, type Result, unwrap } from '../../app/base/failure';
import { hasCrash, symbolicateAgain } from '../core/report-store';
import { refreshSavedHistory, useSavedHistoryStore } from '../core/saved-history-store';
import { Button } from '../design/button';
import { Dialog } from '../design/dialog';
import { useThemeStore } from '../design/theme';
import { host } from '../host';
import { useReply } from '../host/use-reply';
import { EditorSettings } from './editor-settings';
import { HistorySettings } from './history-settings';
import { KnownBugsSettings } from './known-bugs-settings';
import { NetworkSection } from './network-section';
import { showSettings } from './settings-store';
import { chooseTheme } from './theme-commands';
import { ThemeSettings } from './theme-settings';
import './settings.css';

type Changes = Partial<Pick<SettingsView, 'editor' | 'network'> & { isOn: boolean; theme: Theme }>;

const loadSettings = (): Promise<Result<SettingsView>> => host.memory('settings', {});
const close = (): void => showSettings(false);

async function apply({ isOn, theme, editor, network }: Changes): Promise<void> {
  if (theme) unwrap(await chooseTheme(theme));
  if (isOn !== undefined) {
    unwrap(await host.memory('setHistory', { isOn }));
    await refreshSavedHistory();
  }
  if (editor) unwrap(await host.memory('setEditor', editor));
  if (!network) return;
  unwrap(await host.memory('setNetwork', network));
  if (hasCrash()) symbolicateAgain();
}

/** Changes apply only on Save, so that no request goes to a half-typed address. */
export function SettingsDialog(): ReactNode {
  const reply = useReply(loadSettings);
  const isOn = useSavedHistoryStore((state) => state.savedHistory.isOn);
  const theme = useThemeStore((state) => state.theme);
  const [changes, setChanges] = useState<Changes>({});
  const [isSaving, setSaving] = useState(false);
  const [saveError, setSaveError] = useState<string | null>(null);
  const change = (more: Changes): void => setChanges({ ...changes, ...more });

  async function save(): Promise<void> {
    if (isSaving) return;
    setSaving(true);
    const saved = await attemptAsync(() => apply(changes));
    setSaving(false);
    if (saved.ok) close();
    else setSaveError(saved.error.text);
  }

  if (!reply) return null;
  const stored = reply.ok ? reply.value : null;
  const actions = (
    <>
      <p className="settings-error spacer" role="alert">
        {reply.ok ? saveError : reply.error.text}
      </p>
      <Button icon={X} label="Cancel" onClick={close} />
      <Button icon={Check} label="Save" look="primary" disabled={!stored} onClick={save} />
    </>
  );
  return (
    <Dialog
      title="Settings"
      description="They are kept on this machine, and hold no secrets."
      onClose={close}
      actions={actions}
    >
      {stored && (
        <div className="settings">
          <h3>Theme</h3>
          <ThemeSettings
            value={changes.theme ?? theme}
            onChange={(now) => change({ theme: now })}
          />
          <h3>History</h3>
          <HistorySettings isOn={changes.isOn ?? isOn} onChange={(now) => change({ isOn: now })} />
          <h3>Known bugs</h3>
          <KnownBugsSettings canChoose={stored.canChooseKnownBugs} />
          {stored.editor && (
            <>
              <h3>Your editor</h3>
              <EditorSettings
                value={changes.editor ?? stored.editor}
                onChange={(editor) => change({ editor })}
              />
            </>
          )}
          <h3>Network</h3>
          {stored.isNetworkFixed && (
            <p>The options of “mapscope serve” decide this. Start it again to change them.</p>
          )}
          <fieldset disabled={stored.isNetworkFixed} aria-label="Network">
            <NetworkSection
              value={changes.network ?? stored.network}
              onChange={(network) => change({ network })}
            />
          </fieldset>
        </div>
      )}
    </Dialog>
  );
}
