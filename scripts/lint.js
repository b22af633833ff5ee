import { install, runTool } from './tools.js';

install();
runTool('prettier', 'prettier', ['--check', '.']);
runTool('eslint', 'eslint', ['--max-warnings', '0', '.']);
runTool('typescript', 'tsc', []);
runTool('dependency-cruiser', 'depcruise', ['src']);
