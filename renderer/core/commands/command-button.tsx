import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../design/button';
import { type Command, shortcutOf } from './command';
import { useIsAvailable } from './use-is-available';

interface Props {
  readonly icon: LucideIcon;
  readonly command: Command;
  readonly isPressed?: boolean;
}

export function CommandButton({ icon, command, isPressed }: Props): ReactNode {
  const isEnabled = useIsAvailable(command);
  return (
    <Button
      icon={icon}
      label={command.title}
      shortcut={shortcutOf(command)}
      look="icon"
      isPressed={isPressed}
      disabled={!isEnabled}
      onClick={() => command.run()}
    />
  );
}
