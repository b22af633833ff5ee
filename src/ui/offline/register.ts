export const IS_SINGLE_FILE = import.meta.env.MODE === 'single-file';

/** Long enough for the first view to load before the rest of the app competes with it. */
const HEAD_START_MS = 1500;

/** Has the browser keep the app for use with no network. An embedded picture does not ask that of its readers. */
export function keepForOffline(): void {
  if (IS_SINGLE_FILE || import.meta.env.DEV || parent !== window || !('serviceWorker' in navigator)) return;
  // Where the browser refuses, the app still works with a network, and About offers the offline file.
  setTimeout(() => void navigator.serviceWorker.register('./sw.js').catch(() => undefined), HEAD_START_MS);
}
