import { FileCode, FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../design/button';
import { choosePaths } from './workspace-store';

export function OpenButtons(): ReactNode {
  return (
    <>
      <Button icon={FolderOpen} label="Open folder…" onClick={() => choosePaths('folder')} />
      <Button icon={FileCode} label="Open bundle or map…" onClick={() => choosePaths('files')} />
    </>
  );
}
