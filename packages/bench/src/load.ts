export { importModule } from './load/import-module.ts';
export { loadMethod, methodLabel, type LoadedMethod, type MethodSource } from './load/method.ts';
export { loadProblem, type LoadedProblem, type ProblemSource } from './load/problem.ts';
