import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { ROOT } from './tools.js';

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

/** The package unpacks into the temporary folder, and adds its libraries only if it seems to be on AWS Lambda. */
async function unpackChromium(folder) {
  const before = { ...process.env };
  Object.assign(process.env, { TMPDIR: folder, AWS_EXECUTION_ENV: 'AWS_Lambda_nodejs20.x' });
  try {
    const { default: chromium } = await import('@sparticuz/chromium');
    await chromium.executablePath();
  } finally {
    for (const name of Object.keys(process.env)) if (!(name in before)) delete process.env[name];
    Object.assign(process.env, before);
  }
}

/** Chromium from the npm registry, with the libraries and fonts that a bare Linux lacks. */
async function packagedBrowser() {
  const folder = join(ROOT, 'node_modules', '.cache', 'chromium');
  // Written last, so that it also shows that the unpacking was not cut short.
  const fontConfig = join(folder, 'fonts.conf');
  if (!existsSync(fontConfig)) {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    await unpackChromium(folder);
    const folders = '<dir prefix="relative">fonts</dir><dir>/usr/share/fonts</dir>';
    writeFileSync(
      fontConfig,
      `<fontconfig>${folders}<cachedir prefix="xdg">fontconfig</cachedir></fontconfig>`,
    );
  }
  const libraries = [join(folder, 'al2023', 'lib'), process.env.LD_LIBRARY_PATH].filter(Boolean);
  return {
    executablePath: join(folder, 'chromium'),
    env: { ...process.env, LD_LIBRARY_PATH: libraries.join(delimiter), FONTCONFIG_FILE: fontConfig },
  };
}

/** Launch options for Playwright. With no `executablePath`, it is to use its own download. */
export async function findBrowser() {
  const executablePath = process.env.CHROME_PATH || installedBrowser();
  if (executablePath) return { executablePath };
  return process.platform === 'linux' && process.arch === 'x64' ? packagedBrowser() : {};
}
