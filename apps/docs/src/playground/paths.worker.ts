import { serve } from '../jobs/serve.ts';
import { tracePaths } from './trace-paths.ts';

serve(tracePaths);
