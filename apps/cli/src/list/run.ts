import type { Outcome } from '../command.ts';
import { installedRules } from '../methods/installed.ts';
import { choose } from '../usage-error.ts';

export async function run(what: string): Promise<Outcome> {
  choose('list', what, ['methods']);
  const ids = (await installedRules()).map((rule) => rule.id);
  return { json: ids.map((id) => ({ id })), text: ids.join('\n') };
}
