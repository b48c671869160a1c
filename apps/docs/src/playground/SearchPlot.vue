<script setup lang="ts">
import { computed } from 'vue';
import { dots, extent, line, type Point } from '../plots/geometry.ts';
import PlotFrame from '../plots/PlotFrame.vue';
import type { Judged, SearchTrace } from './trace-search.ts';

const props = defineProps<{ trace: SearchTrace; shown: number; of: 'value' | 'slope' }>();

const at = (trial: Judged): Point => [trial.step, trial[props.of]];
const origin = computed(() => props.trace.samples[0]);
const end = computed(() => props.trace.samples[props.trace.samples.length - 1].step);
const trials = computed(() => props.trace.trials.slice(0, props.shown));

/** A far trial may be very high. The axis keeps to the part in which the search is decided. */
const y = computed((): Point => {
  const { value, slope } = origin.value;
  const [low, high] = extent([...props.trace.samples, ...props.trace.trials].map((t) => at(t)[1]));
  return props.of === 'value'
    ? extent([low, Math.min(high, value + 2.5 * (value - low))], 0.1)
    : extent([Math.max(low, 5 * slope), Math.min(Math.max(high, -slope / 2), -5 * slope)], 0.1);
});
const within = (value: number): number => Math.max(y.value[0], Math.min(y.value[1], value));
const box = ([left, right]: Point, [low, high]: Point): Point[] => [
  [left, within(low)],
  [right, within(low)],
  [right, within(high)],
  [left, within(high)],
];

/** The stretches in which a step meets both conditions. */
const acceptable = computed(() => {
  const stretches: Point[] = [];
  props.trace.samples.forEach(({ step, isLow, isFlat }, i, samples) => {
    if (i === 0 || !isLow || !isFlat) return;
    const last = stretches.at(-1);
    if (last?.[1] === samples[i - 1].step) last[1] = step;
    else stretches.push([samples[i - 1].step, step]);
  });
  return stretches;
});

const limits = computed((): Point[][] => {
  const level = (from: number, to = from): Point[] => [
    [0, from],
    [end.value, to],
  ];
  const { value } = origin.value;
  if (props.of === 'value') return [level(value, value + props.trace.ceiling * end.value)];
  return props.trace.slopes.filter(Number.isFinite).map((slope) => level(slope));
});

const tangent = computed((): Point[] => {
  const { step, value, slope } = trials.value.at(-1) ?? origin.value;
  return [-0.07, 0.07].map((part) => [step + part * end.value, value + part * end.value * slope]);
});
</script>

<template>
  <PlotFrame
    v-slot="{ place }"
    :label="`The ${of} along the line, with the trials so far`"
    :y-label="of === 'value' ? 'Value φ(a)' : 'Slope φ′(a)'"
    :x-label="of === 'slope' ? 'Step a' : ''"
    :x="[0, end]"
    :y="y"
    :shape="of === 'value' ? 0.5 : 0.32"
  >
    <path v-for="(x, i) in acceptable" :key="i" class="band" :d="line(box(x, y).map(place))" />
    <g class="curve">
      <path v-for="(limit, i) in limits" :key="i" class="limit" :d="line(limit.map(place))" />
      <path :d="line(trace.samples.map(at).map(place))" stroke="var(--vp-c-text-1)" />
      <path v-if="of === 'value'" :d="line(tangent.map(place))" stroke="var(--cg-series-1)" />
    </g>
    <template v-for="(trial, i) in trials" :key="i">
      <g v-if="!Number.isNaN(trial[of])" class="trial" :class="{ latest: i === shown - 1 }">
        <path :d="dots([place([trial.step, within(trial[of])])])" />
        <text :x="place(at(trial))[0]" :y="place([0, within(trial[of])])[1]" dy="4">
          {{ i + 1 }}
        </text>
      </g>
    </template>
  </PlotFrame>
</template>

<style scoped>
.band {
  fill: var(--cg-good);
}
.limit {
  stroke: var(--cg-series-0);
  stroke-dasharray: 5 5;
  stroke-width: 1.5;
}
.trial path {
  stroke: var(--vp-c-text-2);
  stroke-linecap: round;
  stroke-width: 18;
}
.latest path {
  stroke: var(--cg-series-1);
}
.trial text {
  fill: var(--vp-c-bg);
  font-size: 11px;
  font-weight: 700;
  text-anchor: middle;
}
</style>
