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
import { useStore } from '../store';
import type { Listing, PaletteItem } from './palette-items';
import { ChoiceRow } from './palette-row';
import { useListing } from './use-listing';
import './palette.css';

const LABEL = 'Go to anything';

export function Palette({ text }: { readonly text: string }): ReactNode {
  const setPalette = useStore((store) => store.setPalette);
  const dialog = useRef<HTMLDialogElement>(null);
  const listing = useListing(text);
  // The last listing stays on screen while the next is worked out, but is never acted on.
  const [shown, setShown] = useState<Listing | null>(null);
  const [pointedId, setPointedId] = useState('');
  const [isEnterWaiting, setEnterWaiting] = useState(false);
  if (listing && listing !== shown) {
    setShown(listing);
    setPointedId(listing.choices.find(({ run }) => run)?.id ?? '');
  }

  // Closing it this way gives the focus back to whatever had it.
  useLayoutEffect(() => {
    const element = dialog.current;
    element?.showModal();
    element?.querySelector('input')?.focus();
    return () => element?.close();
  }, []);

  const choose = (choice: PaletteItem | undefined): void => {
    if (!listing || !choice?.run) return;
    setPalette(null);
    choice.run(useStore.getState());
  };
  useEffect(() => {
    if (!isEnterWaiting || !listing) return;
    setEnterWaiting(false);
    choose(listing.choices.find(({ run }) => run));
  });

  const onKeyDown = (event: KeyboardEvent): void => {
    if (event.key === 'Home' || event.key === 'End') event.stopPropagation();
    if (event.key !== 'Enter' || event.nativeEvent.isComposing) return;
    event.preventDefault();
    if (listing) choose(listing.choices.find(({ id }) => id === pointedId));
    else setEnterWaiting(true);
  };
  // A field holds one line. Several are a whole trace, which belongs in the Crash tab.
  const onPaste = (event: ClipboardEvent): void => {
    const pasted = event.clipboardData.getData('text/plain');
    if (!pasted.trim().includes('\n')) return;
    event.preventDefault();
    setPalette(null);
    useStore.getState().symbolicate(pasted);
  };

  const choices = shown?.choices ?? [];
  return (
    // biome-ignore lint/a11y/useKeyWithClickEvents: Escape cancels a dialog.
    <dialog
      ref={dialog}
      className="palette"
      aria-label={LABEL}
      onCancel={() => setPalette(null)}
      onClick={({ target }) => target === dialog.current && setPalette(null)}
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
          onValueChange={setPalette}
          onKeyDown={onKeyDown}
          onPaste={onPaste}
        />
        <Command.List label="Choices" hidden={choices.length === 0}>
          {choices.map((choice) => (
            <ChoiceRow key={choice.id} choice={choice} onChoose={() => choose(choice)} />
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
