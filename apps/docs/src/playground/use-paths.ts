import { computed, onMounted, reactive, watch } from 'vue';
import { useJob, type Job } from '../jobs/use-job.ts';
import type { Point, View } from '../plots/geometry.ts';
import { usePlayback, type Playback } from '../plots/use-playback.ts';
import type { Paths, PathsInput } from './trace-paths.ts';

export interface LivePaths {
  job: Job<PathsInput, Paths, never>;
  playback: Playback;
  /** The steps of the longest path. */
  steps: number;
  /** The properties of a `ContourMap`. */
  map: { view: View; contours: string[]; paths: Point[][]; step: number };
  run(): void;
  pick(point: Point, isDragging: boolean): void;
}

/** Traces the paths again whenever the reactive `input` changes, and plays them. */
export function usePaths(input: PathsInput): LivePaths {
  const job = useJob<PathsInput, Paths>(
    () => new Worker(new URL('./paths.worker.ts', import.meta.url), { type: 'module' }),
  );
  const paths = computed(() => job.result?.traces.map(({ path }) => path) ?? []);
  const steps = computed(() => Math.max(0, ...paths.value.map((path) => path.length - 1)));
  const playback = usePlayback(() => steps.value);
  const run = (): void => job.run({ ...input });
  let dragged: string | undefined;

  onMounted(() => watch(input, run, { immediate: true }));
  watch(paths, () => (dragged === input.start ? playback.seek(Infinity) : playback.play()));

  return reactive({
    job,
    playback,
    steps,
    map: computed(() => ({
      view: job.result?.view ?? { centre: [0, 0] as Point, reach: 1 },
      contours: job.result?.contours ?? [],
      paths: paths.value,
      step: playback.step,
    })),
    run,
    pick(point: Point, isDragging: boolean) {
      input.start = point.join(', ');
      dragged = isDragging ? input.start : undefined;
    },
  });
}
