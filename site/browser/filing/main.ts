// Stands in for main.ts on the page that opens a filing.
import { startPage } from '../start.js';
import { startFilingPage } from './page.js';

startPage({ '#filing': startFilingPage });
