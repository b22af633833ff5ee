// What `import … from 'glassbook'` gives. Each name is a promise: see docs/scripting.md.

export { EDITIONS, type Edition } from './engine/commands.ts';
export { checkBook, runBook, type ScenarioReport } from './library/books.ts';
export { Engine, type OrderReport } from './library/engine.ts';
export { ScenarioError, type Fault } from './library/scenario-error.ts';
export type { BookReport, EventReport } from './timeline/reports/report.ts';
