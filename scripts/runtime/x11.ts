import { IS_LINUX } from './programs';

// Keeps Electron on the X display that `DISPLAY` names, such as a virtual one. From version 38, it
// would use the desktop's Wayland display if there is one.

const X11_VARIABLES = {
  WAYLAND_DISPLAY: undefined,
  XDG_SESSION_TYPE: 'x11',
  GDK_BACKEND: 'x11',
  // Over the session bus, the desktop's portal would show file dialogs on the real screen.
  DBUS_SESSION_BUS_ADDRESS: 'disabled:',
};

/** Outside Linux, the command is returned as it is. */
export function x11Command(electron: readonly string[]): string[] {
  return IS_LINUX ? electron.toSpliced(1, 0, '--ozone-platform=x11') : [...electron];
}

/** The environment to run an `x11Command` in. */
export function x11Environment(): NodeJS.ProcessEnv {
  return { ...process.env, ...(IS_LINUX && X11_VARIABLES) };
}
