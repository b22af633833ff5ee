import { findBrowser } from './browser.js';
import { build, install, runTool } from './tools.js';

install();
runTool('vitest', 'vitest', ['run']);
build({ quiet: true });
if (!(await findBrowser()).executablePath) runTool('@playwright/test', 'playwright', ['install', 'chromium']);
runTool('@playwright/test', 'playwright', ['test']);
