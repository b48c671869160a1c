/** A fault, as plain data. A formula's fault has its place, and two lines that point at it. */
export interface Failure {
  message: string;
  pointer?: string;
  start?: number;
  end?: number;
}

export type Task<Input, Output, Progress = never> = (
  input: Input,
  report: (progress: Progress) => void,
) => Output | Promise<Output>;

export type Reply<Output, Progress> =
  { result: Output } | { progress: Progress } | { failure: Failure };

/** Makes this worker answer each message with the task's result. `useJob` is the other end. */
export function serve<Input, Output, Progress>(task: Task<Input, Output, Progress>): void {
  const reply = (message: Reply<Output, Progress>): void => postMessage(message);
  addEventListener('message', async ({ data }: MessageEvent<Input>) => {
    try {
      reply({ result: await task(data, (progress) => reply({ progress })) });
    } catch (error) {
      const { message, pointer, start, end } = error as Failure;
      reply({ failure: { message, pointer, start, end } });
    }
  });
}
