export { QrtError } from './model/error.js';
