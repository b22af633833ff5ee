/** Rejects if the worker does not load, since its callers would otherwise wait for ever. */
export function failureOf(worker: Worker): Promise<never> {
  return new Promise((_, reject) => {
    worker.addEventListener('error', (event) =>
      reject(new Error(event.message || 'the engine did not load')),
    );
  });
}
