import { useEffect, useState } from 'react';
import { host } from '../host';
import { orNotify } from './notice-store';

const COPIED_MILLISECONDS = 2000;

/** Whether something was copied a moment ago, and the function that copies. */
export function useCopy(): [isCopied: boolean, copy: (text: string) => Promise<void>] {
  const [isCopied, setCopied] = useState(false);
  useEffect(() => {
    const timer = isCopied ? setTimeout(() => setCopied(false), COPIED_MILLISECONDS) : undefined;
    return () => clearTimeout(timer);
  }, [isCopied]);
  return [isCopied, async (text) => setCopied(orNotify(await host.copyText(text)) !== undefined)];
}
