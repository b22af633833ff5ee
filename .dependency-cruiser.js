/** Which of our other folders each folder of src/ may import. */
export const MAY_IMPORT = {
  engine: [],
  scenario: ['engine', 'market'],
  explain: ['engine'],
  market: ['engine'],
  timeline: ['engine', 'scenario', 'explain', 'market'],
  lessons: ['scenario'],
  practice: ['engine', 'scenario', 'explain', 'timeline', 'market'],
  worker: ['practice', 'timeline', 'engine', 'scenario', 'explain', 'market'],
  ui: ['worker', 'practice', 'lessons', 'timeline', 'engine', 'scenario', 'explain', 'market'],
  cli: ['lessons', 'timeline', 'engine', 'scenario', 'explain', 'market'],
  library: ['cli', 'timeline', 'engine', 'scenario', 'explain', 'market'],
  docs: [],
};

/** How text is decoded, limited and quoted is the same for a scenario and for recorded data. */
const SHARED_BY_READERS = { market: ['^src/scenario/(decode|limits|plain-text|wording|wrong-file)[.]ts$'] };

const TEST_CODE = '[.]test[.]tsx?$|/testing/';

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `${folder}-imports`,
      severity: 'error',
      from: { path: `^src/${folder}/`, pathNot: TEST_CODE },
      to: {
        path: '^src/',
        pathNot: [`^src/(${[folder, ...allowed].join('|')})/`, ...(SHARED_BY_READERS[folder] ?? [])],
      },
    })),
    {
      name: 'the-page-never-runs-the-engine',
      severity: 'error',
      from: { path: '^src/ui/', pathNot: TEST_CODE },
      to: { path: '^src/engine/engine[.]ts$', reachable: true },
    },
    {
      name: 'only-the-cli-needs-node',
      severity: 'error',
      from: { path: '^src/(?!cli/)', pathNot: TEST_CODE },
      to: { dependencyTypes: ['core'] },
    },
    {
      name: 'test-code-stays-in-tests',
      severity: 'error',
      from: { pathNot: TEST_CODE },
      to: { path: TEST_CODE },
    },
    { name: 'every-import-resolves', severity: 'error', from: {}, to: { couldNotResolve: true } },
  ],
  options: {
    // Imports of types alone vanish when compiled, and are not counted.
    tsPreCompilationDeps: false,
    tsConfig: { fileName: 'tsconfig.json' },
    // The page starts the worker but does not run its code. eslint checks what that one file imports.
    exclude: { path: '[.]worker[.]ts' },
    doNotFollow: { path: 'node_modules' },
    enhancedResolveOptions: {
      exportsFields: ['exports'],
      conditionNames: ['import', 'browser', 'node', 'default'],
    },
  },
};
