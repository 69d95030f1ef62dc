import { startPage } from '../start.js';
import { startTemplatePage } from '../template-page.js';

startPage({ '#template': startTemplatePage }, 'act');
