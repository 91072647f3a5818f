import { Command } from 'cmdk';
import {
  type ClipboardEvent,
  type KeyboardEvent,
  type ReactNode,
  useEffect,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { submitText } from '../crash/submit-report';
import type { PaletteItem, PaletteResults } from './palette-items';
import { PaletteRow } from './palette-row';
import { setPaletteText } from './palette-store';
import { usePaletteResults } from './use-palette-results';
import './palette.css';

const LABEL = 'Go to anything';

export function Palette({ text }: { readonly text: string }): ReactNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const results = usePaletteResults(text);
  // The previous results stay on screen while new ones load, but cannot be chosen.
  const [shown, setShown] = useState<PaletteResults | null>(null);
  const [pointedId, setPointedId] = useState('');
  const [isEnterWaiting, setEnterWaiting] = useState(false);
  if (results && results !== shown) {
    setShown(results);
    setPointedId(results.items.find(({ run }) => run)?.id ?? '');
  }

  // Calling `close` before the dialog is removed returns the focus to where it was.
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector('input')?.focus();
    return () => element?.close();
  }, []);

  const choose = (item: PaletteItem | undefined): void => {
    if (!results || !item?.run) return;
    setPaletteText(null);
    item.run();
  };
  useEffect(() => {
    if (!isEnterWaiting || !results) return;
    setEnterWaiting(false);
    choose(results.items.find(({ run }) => run));
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Home' || event.key === 'End') event.stopPropagation();
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (results) choose(results.items.find(({ id }) => id === pointedId));
    else setEnterWaiting(true);
  };
  // Pasted text with several lines is a whole stack trace, so send it to the Crash tab.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (!pasted.trim().includes('\n')) return;
    event.preventDefault();
    setPaletteText(null);
    submitText(pasted);
  };

  const items = shown?.items ?? [];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape cancels a dialog.
    <dialog
      ref={dialog}
      className="palette"
      aria-label={LABEL}
      onCancel={() => setPaletteText(null)}
      onClick={({ target }) => target === dialog.current && setPaletteText(null)}
    >
      <Command
        label={LABEL}
        shouldFilter={false}
        vimBindings={false}
        loop
        value={pointedId}
        onValueChange={setPointedId}
      >
        <Command.Input
          placeholder="Name a source or build"
          value={text}
          onValueChange={setPaletteText}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        />
        <Command.List label="Choices" hidden={items.length === 0}>
          {items.map((item) => (
            <PaletteRow key={item.id} item={item} onChoose={() => choose(item)} />
          ))}
        </Command.List>
        <p className="palette-message" role="status">
          {shown ? shown.message : 'Loading…'}
        </p>
        <p className="palette-help">
          <span>
            <kbd>&gt;</kbd> commands
          </span>
          <span>
            <kbd>:</kbd> line, offset or frame
          </span>
          <span className="spacer" />
          <span>
            <kbd>Enter</kbd> choose
          </span>
          <span>
            <kbd>Esc</kbd> close
          </span>
        </p>
      </Command>
    </dialog>
  );
}
