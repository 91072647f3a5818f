export const MODIFIER = navigator.userAgent.includes('Mac') ? '⌘' : 'Ctrl+';
