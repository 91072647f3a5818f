import type { ReactNode } from 'react';
import { THEMES, type Theme } from '../../app/api/stored';

const LABELS: Readonly<Record<Theme, string>> = { system: 'System', light: 'Light', dark: 'Dark' };

interface Props {
  readonly value: Theme;
  readonly onChange: (theme: Theme) => void;
}

export function ThemeSettings({ value, onChange }: Props): ReactNode {
  return (
    <fieldset className="settings-row settings-themes" aria-label="Theme">
      {THEMES.map((theme) => (
        <label key={theme} className="settings-check">
          <input
            type="radio"
            name="theme"
            checked={theme === value}
            onChange={() => onChange(theme)}
          />
          {LABELS[theme]}
        </label>
      ))}
    </fieldset>
  );
}
