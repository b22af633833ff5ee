import { create } from 'zustand';

interface WithKeyboardLock {
  readonly keyboard?: { lock?: (keys: string[]) => Promise<void> };
}

const usePresenter = create(() => ({ presenting: false }));

export function usePresenting(): boolean {
  return usePresenter((state) => state.presenting);
}

export function isPresenting(): boolean {
  return usePresenter.getState().presenting;
}

/** Presenting does not depend on full screen, which a frame or a phone may refuse. */
export function setPresenting(presenting: boolean): void {
  const page = document.documentElement;
  page.toggleAttribute('data-presenting', presenting);
  usePresenter.setState({ presenting });
  const refused = (): void => undefined;
  if (presenting && document.fullscreenEnabled) {
    page.requestFullscreen().catch(refused);
    // Where the browser lends it, Escape can close a dialog without ending the show.
    (navigator as WithKeyboardLock).keyboard?.lock?.(['Escape']).catch(refused);
  }
  if (!presenting && document.fullscreenElement) document.exitFullscreen().catch(refused);
}
