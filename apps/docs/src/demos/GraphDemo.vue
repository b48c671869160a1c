<script setup lang="ts">
import { usePreferredReducedMotion } from '@vueuse/core';
import { computed, onMounted, onUnmounted, ref, shallowRef } from 'vue';
import { layOut, type Graph } from '../../examples/graph-layout.ts';
import {
  binaryTree,
  decode,
  drawing,
  grid,
  parseEdges,
  sierpinski,
} from '../../examples/graphs.ts';
import FilePicker from '../controls/FilePicker.vue';
import { short } from '../controls/numbers.ts';
import PresetChips from '../controls/PresetChips.vue';

const presets = [
  { name: 'Sierpiński triangle', graph: sierpinski(4) },
  { name: 'Grid', graph: grid(14, 14) },
  { name: 'Torus', graph: grid(8, 28, true) },
  { name: 'Binary tree', graph: binaryTree(7) },
];
const graph = shallowRef<Graph>(presets[0].graph);
const latest = shallowRef<{ x: Float64Array; value: number; iteration: number }>();
const status = ref('running');
const fault = ref('');
const paths = computed(() => latest.value && drawing(graph.value, latest.value.x));
const motion = usePreferredReducedMotion();
let controller = new AbortController();

async function animate(next: Graph): Promise<void> {
  controller.abort();
  const { signal } = (controller = new AbortController());
  [graph.value, latest.value, status.value, fault.value] = [next, undefined, 'running', ''];
  const isStill = motion.value === 'reduce';
  const result = await layOut(next, Math.random, {
    signal,
    pause: isStill ? undefined : () => new Promise((resume) => setTimeout(resume, 40)),
    onIteration(iteration) {
      if (!isStill && !signal.aborted) latest.value = iteration;
    },
  });
  if (signal !== controller.signal) return;
  latest.value = { ...result, iteration: result.iterations };
  status.value = result.status;
}

async function open([file]: File[]): Promise<void> {
  try {
    if (file.size > 5e6) throw new RangeError('A list of edges may be 5 MB at most.');
    await animate(parseEdges(decode(new Uint8Array(await file.arrayBuffer()))));
  } catch (error) {
    fault.value = `${file.name}: ${(error as Error).message}`;
  }
}

const stop = (): void => controller.abort();
onMounted(() => animate(graph.value));
onUnmounted(stop);
</script>

<template>
  <div class="tool">
    <PresetChips
      :presets="presets"
      :is-chosen="(preset) => preset.graph === graph"
      @choose="animate($event.graph)"
    />
    <svg class="graph" viewBox="0 0 100 100" role="img" aria-label="The graph, as laid out so far">
      <path :d="paths?.edges" stroke="var(--vp-c-text-3)" stroke-width="0.25" />
      <path :d="paths?.nodes" stroke="var(--vp-c-brand-1)" stroke-width="1.5" />
    </svg>
    <div class="fields">
      <button type="button" class="primary" @click="animate(graph)">Shuffle</button>
      <button type="button" :disabled="status !== 'running'" @click="stop">Stop</button>
      <FilePicker label="Use your own edges" @pick="open" />
    </div>
    <p class="aside progress" :data-status="status">
      {{ 2 * graph.nodes }} unknowns.
      <template v-if="latest">
        Iteration {{ latest.iteration }}, stress {{ short(latest.value, 5) }}: {{ status }}.
      </template>
    </p>
    <p v-if="fault" class="fault" role="alert">{{ fault }}</p>
  </div>
</template>

<style scoped>
.graph {
  width: 100%;
  max-height: 520px;
  border: 1px solid var(--vp-c-divider);
  border-radius: 14px;
  background: var(--cg-field);
  stroke-linecap: round;
}
</style>
