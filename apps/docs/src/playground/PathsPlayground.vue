<script setup lang="ts">
import { computed, ref } from 'vue';
import CopyLink from '../controls/CopyLink.vue';
import FormulaInput from '../controls/FormulaInput.vue';
import PresetChips from '../controls/PresetChips.vue';
import TexMath from '../controls/TexMath.vue';
import { useUrlState } from '../controls/use-url-state.ts';
import JobLine from '../jobs/JobLine.vue';
import { methods } from '../methods.ts';
import ContourMap from '../plots/ContourMap.vue';
import ConvergencePlot from '../plots/ConvergencePlot.vue';
import { extent, type Point } from '../plots/geometry.ts';
import { landscapes } from './landscapes.ts';
import SearchSelect from './SearchSelect.vue';
import { MOST_METHODS } from './trace-paths.ts';
import TraceTable from './TraceTable.vue';
import { usePaths } from './use-paths.ts';

const { f, start, view } = landscapes[0];
const state = useUrlState({ f, start, view, methods: 'default,prp+,fr', search: 'strong-wolfe' });
const live = usePaths(state);
const { job, playback } = live;

const chosen = computed({
  get: () => state.methods.split(',').filter((id) => methods.some((method) => method.id === id)),
  set: (ids) => (state.methods = ids.join(',')),
});
const others = computed(() => methods.filter(({ id }) => !chosen.value.includes(id)));
const traces = computed(() => job.result?.traces ?? []);
const cost = ref('Iterations');
const curves = computed(() =>
  traces.value.map(({ curve }) =>
    cost.value === 'Iterations' ? curve.map(([, norm], k): Point => [k, norm]) : curve,
  ),
);
const step = computed(() => Math.min(live.steps, Math.floor(playback.step)));
const seek = (event: Event): void =>
  playback.seek((event.target as HTMLInputElement).valueAsNumber);

function add(event: Event): void {
  const select = event.target as HTMLSelectElement;
  chosen.value = [...chosen.value, select.value];
  select.value = '';
}

function look(centre: number[], reach: number): void {
  state.view = [...centre, reach].map((value) => Number(value.toPrecision(10))).join(',');
}

const zoom = (factor: number): void => look(live.map.view.centre, live.map.view.reach * factor);

function fit(): void {
  const spans = [0, 1].map((axis) => extent(live.map.paths.flat().map((point) => point[axis])));
  const centre = spans.map(([low, high]) => (low + high) / 2);
  look(centre, Math.min(1e99, 0.65 * Math.max(...spans.map(([low, high]) => high - low))));
}
</script>

<template>
  <div class="tool">
    <PresetChips
      :presets="landscapes"
      :is-chosen="(preset) => preset.f === state.f"
      @choose="({ f, start, view }) => Object.assign(state, { f, start, view })"
    />
    <FormulaInput v-model="state.f" label="f(x, y) =" :failure="job.failure" />
    <div class="fields">
      <label>Start <input v-model.lazy="state.start" size="12" /></label>
      <SearchSelect v-model="state.search" label="Line search of the rules" />
      <label>
        Methods
        <select :disabled="chosen.length >= MOST_METHODS" @change="add">
          <option value="">Add a method…</option>
          <option v-for="{ id, name } in others" :key="id" :value="id">{{ name }}</option>
        </select>
      </label>
      <label>
        Count
        <select v-model="cost">
          <option>Iterations</option>
          <option>Evaluations</option>
        </select>
      </label>
      <CopyLink />
      <JobLine :job="job" @retry="live.run" />
    </div>

    <div class="halves" :class="{ stale: job.state === 'failed' || job.state === 'cancelled' }">
      <div class="stack">
        <div class="mapped">
          <ContourMap v-bind="live.map" axes @pick="live.pick" />
          <div class="zoom">
            <button type="button" aria-label="Zoom in" @click="zoom(0.5)">+</button>
            <button type="button" aria-label="Zoom out" @click="zoom(2)">−</button>
            <button type="button" @click="fit">Fit</button>
          </div>
        </div>
        <div class="scrubber">
          <button type="button" @click="playback.play">Replay</button>
          <!-- `v-model` would set the value first, and the old maximum would clamp it. -->
          <input type="range" :max="live.steps" :value="step" aria-label="Step" @input="seek" />
          <span>Step {{ step }} of {{ live.steps }}</span>
        </div>
      </div>
      <div class="stack">
        <TexMath v-if="job.result" :tex="`f = ${job.result.tex}`" />
        <ConvergencePlot :curves="curves" :x-label="cost" :shape="0.56" :step="playback.step" />
        <TraceTable
          :traces="traces"
          @remove="(id) => (chosen = chosen.filter((other) => other !== id))"
        />
      </div>
    </div>
  </div>
</template>

<style scoped>
.mapped {
  position: relative;
}
.zoom {
  position: absolute;
  top: 10px;
  right: 10px;
  display: flex;
  gap: 4px;
}
</style>
