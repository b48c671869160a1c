export { createWorkspace } from './create-workspace.ts';
export { euclideanNorm, maxNorm } from './norms.ts';
export type { DirectionProducts, Products, WeightedSquares, Workspace } from './workspace.ts';
