import { startFilingPage } from '../filing/page.js';
import { startPage } from '../start.js';

startPage({ '#filing': startFilingPage });
