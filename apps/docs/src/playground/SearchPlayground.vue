<script setup lang="ts">
import { computed, onMounted, ref, watch } from 'vue';
import CopyLink from '../controls/CopyLink.vue';
import FormulaInput from '../controls/FormulaInput.vue';
import { short } from '../controls/numbers.ts';
import PresetChips from '../controls/PresetChips.vue';
import { useUrlState } from '../controls/use-url-state.ts';
import JobLine from '../jobs/JobLine.vue';
import { useJob } from '../jobs/use-job.ts';
import SearchSelect from './SearchSelect.vue';
import SearchPlot from './SearchPlot.vue';
import type { Judged, SearchInput, SearchTrace } from './trace-search.ts';

const presets = [
  { name: 'Two dips', phi: '(a - 2)^2/4 + sin(3*a + 2.5)/3', first: '4.5' },
  { name: 'A timid first step', phi: '-a / (a^2 + 2)', first: '0.05' },
  { name: 'A steep wall', phi: 'exp(4*(a - 2)) - a', first: '2.4' },
  { name: 'A cliff edge', phi: '-3*a - log(2 - a)', first: '3' },
];
const { phi, first } = presets[0];
const state = useUrlState({ phi, first, search: 'strong-wolfe', delta: '', sigma: '' });
const job = useJob<SearchInput, SearchTrace>(
  () => new Worker(new URL('./search.worker.ts', import.meta.url), { type: 'module' }),
);
const run = (): void => job.run({ ...state });
onMounted(() => watch(state, run, { immediate: true }));

const shown = ref(1);
const trials = computed(() => job.result?.trials ?? []);
watch(trials, () => (shown.value = 1));

const CONSTANTS = { delta: 'δ, for the decrease', sigma: 'σ, for the slope' } as const;
const ENDINGS = {
  accepted: 'The search accepts',
  failed: 'The search gives up. The lowest point that it saw is at',
  unbounded: 'The search finds no bottom, and stops at',
};

function remark({ value, slope, isLow, isFlat }: Judged): string {
  if (!Number.isFinite(value + slope)) return 'Too far: φ has no finite value here.';
  if (!isLow) return 'Too far: φ has not fallen by enough.';
  if (isFlat) return 'It meets the conditions.';
  return `Low enough, but ${slope < 0 ? 'still falling' : 'rising'} too steeply.`;
}
</script>

<template>
  <div class="tool">
    <PresetChips
      :presets="presets"
      :is-chosen="(preset) => preset.phi === state.phi"
      @choose="({ phi, first }) => Object.assign(state, { phi, first })"
    />
    <FormulaInput v-model="state.phi" label="φ(a) =" :failure="job.failure" />
    <div class="fields">
      <SearchSelect v-model="state.search" label="Line search" />
      <label>First step <input v-model.lazy="state.first" size="8" /></label>
      <label v-for="(label, name) in CONSTANTS" :key="name">
        {{ label }}
        <input
          v-model.lazy="state[name]"
          size="10"
          :disabled="job.state === 'done' && job.result?.constants[name] === undefined"
          :placeholder="String(job.result?.constants[name] ?? 'not used')"
        />
      </label>
      <CopyLink />
      <JobLine :job="job" @retry="run" />
    </div>

    <div v-if="job.result" class="halves lean" :class="{ stale: job.state === 'failed' }">
      <div>
        <SearchPlot :trace="job.result" :shown="shown" of="value" />
        <SearchPlot :trace="job.result" :shown="shown" of="slope" />
      </div>
      <div class="stack">
        <div class="scrubber">
          <button type="button" :disabled="shown <= 1" @click="shown--">Back</button>
          <button type="button" class="primary" :disabled="shown >= trials.length" @click="shown++">
            Next trial
          </button>
          <span>Trial {{ shown }} of {{ trials.length }}</span>
        </div>
        <div class="scroller" tabindex="0" aria-live="polite">
          <table class="data">
            <thead>
              <tr>
                <th>Trial</th>
                <th>a</th>
                <th>φ</th>
                <th>φ′</th>
              </tr>
            </thead>
            <tbody>
              <tr v-for="(trial, i) in trials.slice(0, shown)" :key="i">
                <th scope="row">{{ i + 1 }}. {{ remark(trial) }}</th>
                <td>{{ short(trial.step) }}</td>
                <td>{{ short(trial.value, 3) }}</td>
                <td>{{ short(trial.slope, 3) }}</td>
              </tr>
            </tbody>
          </table>
          <p v-if="shown === trials.length" class="headline">
            {{ ENDINGS[job.result.status] }} a = {{ short(job.result.step) }}.
          </p>
        </div>
      </div>
    </div>
  </div>
</template>
