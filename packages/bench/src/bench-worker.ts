import { Pulse } from './run/pulse.ts';
import { tasks } from './run/tasks.ts';

interface Message {
  name: keyof typeof tasks;
  input: never;
  pulse: SharedArrayBuffer;
}

/** The entry point of a campaign's threads. */
export default async function perform({ name, input, pulse }: Message): Promise<unknown> {
  try {
    return { output: await tasks[name](input, new Pulse(pulse)) };
  } catch (error) {
    // Returned, so that the pool can tell a task that refused from a thread that died.
    return { refusal: error };
  }
}
