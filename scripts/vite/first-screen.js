import { fileURLToPath } from 'node:url';
import { normalizePath } from 'vite';

const idOf = (path) => normalizePath(fileURLToPath(new URL(`../../src/ui/${path}`, import.meta.url)));

/** The module, and all that is reached from it by following `next`. */
function reachedFrom(id, next) {
  const reached = new Set([id]);
  for (const each of reached) for (const other of next(each)) reached.add(other);
  return reached;
}

/**
 * Puts the parts that the sandbox is built from in one file. Left alone, they are split thirty ways, by which other
 * views share them, and small files compress badly.
 */
export function firstScreen() {
  let parts;
  const partsIn = (graph) => {
    const imports = (id) => graph.getModuleInfo(id).importedIds;
    const shell = reachedFrom(idOf('main.tsx'), imports);
    // Importing the sandbox's session starts it, which a lesson or an embed must not do.
    const starters = reachedFrom(idOf('sandbox/session.ts'), (id) => graph.getModuleInfo(id).importers);
    const sandbox = [...reachedFrom(idOf('sandbox/Sandbox.tsx'), imports)];
    return new Set(sandbox.filter((id) => !shell.has(id) && !starters.has(id)));
  };
  const groups = [
    { name: 'shell', tags: ['$initial'], priority: 1 },
    { debugName: 'desk', name: (id, graph) => ((parts ??= partsIn(graph)).has(id) ? 'desk' : null) },
  ];
  return {
    name: 'first-screen',
    config: () => ({ build: { rolldownOptions: { output: { codeSplitting: { groups } } } } }),
  };
}
