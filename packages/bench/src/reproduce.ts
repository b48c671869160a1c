export { readExperiment } from './reproduce/experiment.ts';
export { experimentInstances } from './reproduce/instances.ts';
export { reproduce, type ReproduceOptions, type Reproduction } from './reproduce/reproduce.ts';
export type { RivalFinding, Sensitivity } from './reproduce/sensitivity.ts';
export type { Finding, Verdict } from './reproduce/verdicts.ts';
