import { compact } from '../../tooling/config/compact.ts';

export default compact('src/types.ts', 'src/check-gradient.ts', 'src/lbfgs.ts');
