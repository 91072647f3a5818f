import { FolderDown } from 'lucide-react';
import { type ReactNode, useEffect, useState } from 'react';
import { takeDroppedFiles } from '../host/browser-files';
import { openDropped } from '../navigation/open-files';

/** The whole window takes dropped files. */
export function DropZone(): ReactNode {
  const [isOver, setOver] = useState(false);

  useEffect(() => {
    const onDrag = (event: DragEvent): void => {
      if (!event.dataTransfer?.types.includes('Files')) return;
      event.preventDefault();
      event.stopPropagation();
      const hasLeft = event.type === 'dragleave' && event.relatedTarget === null;
      setOver(event.type !== 'drop' && !hasLeft);
      if (event.type === 'drop') openDropped(takeDroppedFiles(event.dataTransfer));
    };
    const listening = new AbortController();
    for (const type of ['dragover', 'dragleave', 'drop'] as const) {
      window.addEventListener(type, onDrag, { capture: true, signal: listening.signal });
    }
    return () => listening.abort();
  }, []);

  if (!isOver) return null;
  return (
    <div className="drop-zone">
      <FolderDown />
      Drop a bundle, a map, a folder, a crash log or a profile
    </div>
  );
}
