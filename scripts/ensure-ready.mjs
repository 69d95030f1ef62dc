// Makes `npm start` and `npm test` work as the only command after a clone: installs and builds what is missing or stale.
import { isBuilt, isInstalled, npm } from './readiness.mjs';

if (!isInstalled('.')) process.exitCode = await npm('ci --include=dev --ignore-scripts --no-audit --no-fund');
if (!process.exitCode && !isBuilt('.')) process.exitCode = await npm('run build');
