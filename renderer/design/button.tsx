import type { LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import './button.css';

interface Props {
  readonly icon: LucideIcon;
  readonly label: string;
  readonly look?: 'primary' | 'plain' | 'icon';
  /** Shown in the tooltip. */
  readonly shortcut?: string;
  readonly disabled?: boolean;
  /** Set it for a toggle button. */
  readonly isPressed?: boolean;
  readonly onClick: () => void;
}

export function Button({
  icon: Icon,
  label,
  look = 'plain',
  shortcut,
  disabled,
  isPressed,
  onClick,
}: Props): ReactNode {
  const isIconOnly = look === 'icon';
  const tooltip = shortcut ? `${label} (${shortcut})` : label;
  return (
    <button
      type="button"
      className={`button button-${look}`}
      title={isIconOnly || shortcut ? tooltip : undefined}
      aria-label={isIconOnly ? label : undefined}
      aria-pressed={isPressed}
      disabled={disabled}
      onClick={() => onClick()}
    >
      <Icon />
      {!isIconOnly && label}
    </button>
  );
}
