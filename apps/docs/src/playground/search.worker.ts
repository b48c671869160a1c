import { serve } from '../jobs/serve.ts';
import { traceSearch } from './trace-search.ts';

serve(traceSearch);
