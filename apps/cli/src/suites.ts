import { instanceGrid, type CampaignInstance } from '@cg/bench';
import { suites } from '@cg/problems';

export interface InstalledSuite {
  description: string;
  /** At these sizes, or else at the suite's own. */
  instances(dims?: number[]): CampaignInstance[];
}

/** What `--suite` can name. */
export async function installedSuites(): Promise<Map<string, InstalledSuite>> {
  const found = new Map<string, InstalledSuite>();
  for (const [name, { description, problems, dims: own }] of Object.entries(suites)) {
    found.set(name, { description, instances: (dims = own) => instanceGrid({ problems, dims }) });
  }
  return found;
}
