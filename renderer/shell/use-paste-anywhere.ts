import { useEffect } from 'react';
import { useStore } from '../store';

/** An editor counts only while it can be typed in. */
function isTextField(target: EventTarget | null): boolean {
  const isField = target instanceof HTMLInputElement || target instanceof HTMLTextAreaElement;
  return isField && !target.readOnly;
}

export function usePasteAnywhere(): void {
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      const isInDialog = document.querySelector('.dialog') !== null;
      if (isTextField(event.target) || isInDialog || text.trim() === '') return;
      event.preventDefault();
      event.stopPropagation();
      useStore.getState().symbolicate(text);
    };
    window.addEventListener('paste', onPaste, true);
    return () => window.removeEventListener('paste', onPaste, true);
  }, []);
}
