import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import './button.css';

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly look?: 'primary' | 'plain' | 'icon';
  readonly disabled?: boolean;
  readonly onClick: () => void;
}

export function Button({ icon: Icon, label, look = 'plain', disabled, onClick }: Props): ReactNode {
  const isIconOnly = look === 'icon';
  return (
    <button
      type="button"
      className={`button button-${look}`}
      title={isIconOnly ? label : undefined}
      aria-label={isIconOnly ? label : undefined}
      disabled={disabled}
      onClick={() => onClick()}
    >
      <Icon />
      {!isIconOnly && label}
    </button>
  );
}
