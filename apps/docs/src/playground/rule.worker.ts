import { serve } from '../jobs/serve.ts';
import { tryRule } from './try-rule.ts';

serve(tryRule);
