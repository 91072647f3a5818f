import { ArrowLeftRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../design/button';
import type { PlaygroundMode } from '../learn-location';
import { useFromFileStore } from './playground-fields';
import { switchPlayground } from './playground-runner';

/** Says whose playground is on screen after a shared one was opened, and switches between them. */
export function FromFileNote({ mode }: { readonly mode: PlaygroundMode }): ReactNode {
  const fromFile = useFromFileStore((state) => state.fromFile);
  if (fromFile?.mode !== mode) return null;
  const { fileName, isShown } = fromFile;
  return (
    <div className="learn-from-file">
      {isShown ? (
        <p>
          This is <strong>{fileName}</strong>. Your own playground is kept. To keep changes to this
          one, share it as a file.
        </p>
      ) : (
        <p>This is your own playground.</p>
      )}
      <Button
        icon={ArrowLeftRight}
        label={isShown ? 'Show mine' : 'Show the shared one'}
        onClick={() => switchPlayground(!isShown)}
      />
    </div>
  );
}
