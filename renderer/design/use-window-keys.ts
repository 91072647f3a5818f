import { useEffect, useEffectEvent } from 'react';

/** Hears every key in the window, before an editor can take it. */
export function useWindowKeys(onKeyDown: (event: KeyboardEvent) => void): void {
  const listener = useEffectEvent(onKeyDown);
  useEffect(() => {
    const listening = new AbortController();
    const options = { capture: true, signal: listening.signal };
    window.addEventListener('keydown', (event) => listener(event), options);
    return () => listening.abort();
  }, []);
}
