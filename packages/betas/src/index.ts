export { coefficients, type Coefficients } from './coefficients.ts';
export {
  createContext,
  type BetaContext,
  type InnerProducts,
  type PointHandle,
  type StepScalars,
  type VectorHandle,
} from './context.ts';
export {
  defineBeta,
  isBetaRule,
  type BetaDefinition,
  type BetaParameters,
  type BetaRule,
} from './define-beta.ts';
