import { useEffect } from 'react';
import { submitText } from '../crash/submit-report';
import { isDialogOpen, isTextField } from '../design/focus';

export function usePasteAnywhere(): void {
  useEffect(() => {
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData('text/plain') ?? '';
      if (isTextField(event.target) || isDialogOpen() || text.trim() === '') return;
      event.preventDefault();
      event.stopPropagation();
      submitText(text);
    };
    window.addEventListener('paste', onPaste, true);
    return () => window.removeEventListener('paste', onPaste, true);
  }, []);
}
