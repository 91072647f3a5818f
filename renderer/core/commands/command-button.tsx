import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../../design/button';
import { useStore } from '../../store';
import { type Command, isAvailable, shortcutOf } from './command';

interface Props {
  readonly icon: LucideIcon;
  readonly command: Command;
  readonly isPressed?: boolean;
}

export function CommandButton({ icon, command, isPressed }: Props): ReactNode {
  const isEnabled = useStore((store) => isAvailable(command, store));
  return (
    <Button
      icon={icon}
      label={command.title}
      shortcut={shortcutOf(command)}
      look="icon"
      isPressed={isPressed}
      disabled={!isEnabled}
      onClick={() => command.run(useStore.getState())}
    />
  );
}
