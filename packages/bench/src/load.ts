export { importModule } from './load/import-module.ts';
export { exportedRules, loadMethod, type MethodSource } from './load/method.ts';
export { loadProblem, type LoadedProblem, type ProblemSource } from './load/problem.ts';
