export const IS_MAC = navigator.userAgent.includes('Mac');
export const MODIFIER = IS_MAC ? '⌘' : 'Ctrl+';
