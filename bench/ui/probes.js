// These run in the page, so each stands alone.

/** Frames a second over a stretch of time, and in how many of them the ladder had changed. */
export function countFrames(ms) {
  return new Promise((resolve) => {
    let [start, frames, redrawn, changed] = [null, 0, 0, false];
    const observer = new MutationObserver(() => (changed = true));
    observer.observe(document.querySelector('.book-panel'), {
      subtree: true,
      childList: true,
      attributes: true,
      characterData: true,
    });
    requestAnimationFrame(function count(now) {
      start ??= now;
      if (changed) redrawn += 1;
      changed = false;
      if (now - start < ms) {
        frames += 1;
        return requestAnimationFrame(count);
      }
      observer.disconnect();
      resolve({ fps: (1000 * frames) / (now - start), redraws: (1000 * redrawn) / (now - start) });
    });
  });
}

/** Sets `window.painted` to the time from the next Enter to the end of the first frame that tells of this order. */
export function watchEnter(name) {
  window.painted = new Promise((resolve) => {
    const onKey = ({ timeStamp }) =>
      requestAnimationFrame(function look() {
        if (!document.querySelector('.narration [aria-current]')?.textContent.includes(name))
          return requestAnimationFrame(look);
        // A message is delivered once the frame has been painted.
        const { port1, port2 } = new MessageChannel();
        port1.onmessage = () => resolve(performance.now() - timeStamp);
        port2.postMessage(null);
      });
    document.addEventListener('keydown', onKey, { once: true, capture: true });
  });
}

/** Moves the scrubber to a share of its length, and times it to the end of the first frame that shows that beat. */
export function timeSeek(share) {
  return new Promise((resolve) => {
    const scrubber = document.querySelector('input[aria-label="Timeline"]');
    const beat = Math.round(share * Number(scrubber.max));
    const start = performance.now();
    Object.getOwnPropertyDescriptor(HTMLInputElement.prototype, 'value').set.call(scrubber, beat);
    scrubber.dispatchEvent(new Event('input', { bubbles: true }));
    requestAnimationFrame(function look() {
      if (!scrubber.getAttribute('aria-valuetext').startsWith(`Beat ${beat} of`))
        return requestAnimationFrame(look);
      const { port1, port2 } = new MessageChannel();
      port1.onmessage = () => resolve(performance.now() - start);
      port2.postMessage(null);
    });
  });
}
