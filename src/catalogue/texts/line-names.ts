export { stepKey } from '../names/form-labels.js';
