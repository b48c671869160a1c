<script setup lang="ts">
import { readResults } from '@cg/profiles';
import { computed } from 'vue';
import stored from '../../leaderboard/results.csv?raw';
import { useUrlState } from '../controls/use-url-state.ts';
import { methods } from '../methods.ts';
import ResultsView from './ResultsView.vue';

const { runs } = readResults([{ name: 'results.csv', bytes: new TextEncoder().encode(stored) }]);
const names = new Map(methods.map(({ id, name }) => [id, name]));
const missing = methods.filter(({ id }) => !runs.some(({ method }) => method === id));

const state = useUrlState({ metric: 'evaluations', methods: 'default,hz+,prp+,hs,dy,fr' });
const ticked = computed({
  get: () => state.methods.split(',').filter(Boolean),
  set: (ids) => (state.methods = ids.join(',')),
});
</script>

<template>
  <div class="tool">
    <ResultsView v-model:ticked="ticked" v-model:metric="state.metric" :runs :names />
    <p v-if="missing.length > 0" class="aside">
      Not in the stored results yet: {{ missing.map(({ id }) => id).join(', ') }}.
    </p>
  </div>
</template>
