import { isBetaRule, rules as established, type BetaRule } from '@cg/betas';

const packages = import.meta.glob<object>('../../../packages/beta-*/dist/index.js', {
  eager: true,
});

/** The established rules, then those of every `packages/beta-…` folder. */
export const rules: BetaRule[] = [
  ...established,
  ...new Set(
    Object.values(packages).flatMap((exports) => Object.values(exports).filter(isBetaRule)),
  ),
];
