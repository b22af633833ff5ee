import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';

const COMMANDS = ['chromium', 'chromium-browser', 'google-chrome', 'google-chrome-stable'];

function installedBrowser() {
  const { PATH = '', PROGRAMFILES, LOCALAPPDATA } = process.env;
  if (process.platform === 'win32') {
    return [PROGRAMFILES, process.env['PROGRAMFILES(X86)'], LOCALAPPDATA]
      .map((folder) => join(folder ?? '', 'Google', 'Chrome', 'Application', 'chrome.exe'))
      .find(existsSync);
  }
  return (
    [
      ...PATH.split(delimiter).flatMap((folder) => COMMANDS.map((command) => join(folder, command))),
      ...['Chromium', 'Google Chrome'].map((name) => `/Applications/${name}.app/Contents/MacOS/${name}`),
    ]
      // Some systems have a stub by this name that only says how to install the browser.
      .find((path) => existsSync(path) && spawnSync(path, ['--version']).status === 0)
  );
}

/** Launch options for Playwright. With no `executablePath`, it is to use its own download. */
export function findBrowser() {
  const executablePath = process.env.CHROME_PATH || installedBrowser();
  return executablePath ? { executablePath } : {};
}
