/** Which of our other folders each folder of src/ may import. */
export const MAY_IMPORT = {
  engine: [],
  text: ['engine'],
  scenario: ['engine', 'market', 'text'],
  explain: ['engine'],
  market: ['engine', 'text'],
  timeline: ['engine', 'scenario', 'explain', 'market', 'text'],
  lessons: ['scenario'],
  practice: ['engine', 'scenario', 'explain', 'timeline', 'market', 'text'],
  worker: ['practice', 'timeline', 'engine', 'scenario', 'explain', 'market', 'text'],
  ui: ['worker', 'practice', 'lessons', 'timeline', 'engine', 'scenario', 'explain', 'market', 'text'],
  cli: ['lessons', 'timeline', 'engine', 'scenario', 'explain', 'market', 'text'],
  library: ['timeline', 'engine', 'scenario', 'explain', 'market', 'text'],
  docs: [],
};

const TEST_CODE = '[.]test[.]tsx?$|/testing/';

export default {
  forbidden: [
    ...Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
      name: `${folder}-imports`,
      severity: 'error',
      from: { path: `^src/${folder}/`, pathNot: TEST_CODE },
      to: {
        path: '^src/',
        pathNot: `^src/(${[folder, ...allowed].join('|')})/`,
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
