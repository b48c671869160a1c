import { suites, type Suite } from '@cg/problems';

/** The suites of @cg/problems. */
export async function installedSuites(): Promise<Map<string, Suite>> {
  return new Map(Object.entries(suites));
}
