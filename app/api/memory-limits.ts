export { KEPT } from './limits';
