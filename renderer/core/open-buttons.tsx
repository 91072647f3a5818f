import { FileCode, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../design/button';
import { useStore } from '../store';

export function OpenButtons(): ReactNode {
  const choose = useStore((store) => store.choose);
  return (
    <>
      <Button icon={FolderOpen} label="Open folder…" onClick={() => choose('folder')} />
      <Button icon={FileCode} label="Open bundle or map…" onClick={() => choose('files')} />
    </>
  );
}
