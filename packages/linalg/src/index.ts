export { createWorkspace } from './create-workspace.ts';
export { euclideanNorm, maxNorm } from './norms.ts';
export type { DirectionProducts, Products, Workspace } from './workspace.ts';
