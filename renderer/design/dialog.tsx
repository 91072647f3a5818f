import * as Radix from '@radix-ui/react-dialog';
import { X } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from './button';
import './dialog.css';

interface Props {
  readonly title: string;
  readonly description: string;
  readonly onClose: () => void;
  /** The buttons at the bottom. */
  readonly actions?: ReactNode;
  readonly children: ReactNode;
}

/** A modal dialog. It is open for as long as it is mounted. */
export function Dialog({ title, description, onClose, actions, children }: Props): ReactNode {
  return (
    <Radix.Root open onOpenChange={onClose}>
      <Radix.Portal>
        <Radix.Overlay className="dialog-backdrop" />
        <Radix.Content className="dialog">
          <Radix.Title className="dialog-title">{title}</Radix.Title>
          <Radix.Description className="dialog-description quiet">{description}</Radix.Description>
          <div className="dialog-body">{children}</div>
          {actions && <div className="dialog-actions">{actions}</div>}
          <div className="dialog-close">
            <Button icon={X} label="Close" look="icon" onClick={onClose} />
          </div>
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
