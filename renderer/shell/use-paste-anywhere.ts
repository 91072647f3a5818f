import { useEffect } from 'react';
import { useStore } from '../store';

/** The code editors are read-only, so they do not count as text fields. Their find box does. */
function isTextField(target: EventTarget | null): boolean {
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  return isField && !target.matches('.monaco-editor .inputarea');
}

export function usePasteAnywhere(): void {
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isTextField(event.target) || text.trim() === '') return;
      event.preventDefault();
      event.stopPropagation();
      useStore.getState().symbolicate(text);
    };
    window.addEventListener('paste', onPaste, true);
    return () => window.removeEventListener('paste', onPaste, true);
  }, []);
}
