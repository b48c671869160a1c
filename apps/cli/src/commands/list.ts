import type { CommandSpec } from '../command.ts';

export const list: CommandSpec = {
  name: 'list',
  declare: (command) =>
    command
      .description('list what is installed')
      .argument('<methods|problems|suites|line-searches>'),
  load: () => import('../list/run.ts'),
};
