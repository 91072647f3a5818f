import { useEffect } from 'react';
import { isDialogOpen, isTextField } from '../design/focus';
import { useStore } from '../store';

export function usePasteAnywhere(): void {
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isTextField(event.target) || isDialogOpen() || text.trim() === '') return;
      event.preventDefault();
      event.stopPropagation();
      useStore.getState().symbolicate(text);
    };
    window.addEventListener('paste', onPaste, true);
    return () => window.removeEventListener('paste', onPaste, true);
  }, []);
}
