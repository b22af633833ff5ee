import { findBrowser } from './browser.js';
import { build } from './builder.js';
import { install, runTool } from './tools.js';

install();
// Generous, so that a busy machine does not fail the property tests.
runTool('vitest', 'vitest', ['run', '--testTimeout', '60000']);
build({ quiet: true });
if (!findBrowser().executablePath) runTool('@playwright/test', 'playwright', ['install', 'chromium']);
runTool('@playwright/test', 'playwright', ['test']);
