import { useEffect, useEffectEvent } from 'react';

/** Listens to every key press in the capture phase, before an editor can consume it. */
export function useWindowKeys(onKeyDown: (event: KeyboardEvent) => void): void {
  const listener = useEffectEvent(onKeyDown);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('keydown', (event) => listener(event), options);
    return () => listening.abort();
  }, []);
}
