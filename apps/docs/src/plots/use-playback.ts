import { usePreferredReducedMotion, useRafFn } from '@vueuse/core';
import { reactive, watch } from 'vue';

const DURATION_MS = 4000;

export interface Playback {
  /** Infinity shows every step. */
  step: number;
  /** Plays from the start, unless the reader has asked for less motion. */
  play(): void;
  seek(step: number): void;
}

/** Walks through `last()` steps, slowly at first, since the first steps are the longest. */
export function usePlayback(last: () => number): Playback {
  const motion = usePreferredReducedMotion();
  let elapsed = 0;
  const { pause, resume } = useRafFn(
    ({ delta }) => {
      elapsed += Math.min(delta, 100);
      if (elapsed >= DURATION_MS) playback.seek(Infinity);
      else playback.step = 4 * ((last() / 4 + 1) ** (elapsed / DURATION_MS) - 1);
    },
    { immediate: false },
  );
  const playback: Playback = reactive({
    step: Infinity,
    play() {
      if (motion.value === 'reduce') return playback.seek(Infinity);
      playback.step = elapsed = 0;
      resume();
    },
    seek(step) {
      pause();
      playback.step = step;
    },
  });
  watch(motion, () => playback.seek(Infinity));
  return playback;
}
