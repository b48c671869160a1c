<script setup lang="ts">
import { count, short } from '../controls/numbers.ts';
import { seriesColour } from '../plots/geometry.ts';
import type { Trace } from './trace-paths.ts';

defineProps<{ traces: Trace[] }>();
defineEmits<{ remove: [id: string] }>();
</script>

<template>
  <div v-if="traces.length > 0" class="scroller" tabindex="0">
    <table class="data traces">
      <thead>
        <tr>
          <th>Method</th>
          <th>Iterations</th>
          <th>Evaluations</th>
          <th>f</th>
          <td />
        </tr>
      </thead>
      <tbody>
        <tr v-for="({ id, name, result }, i) in traces" :key="id">
          <th scope="row">
            <span class="swatch" :style="{ background: seriesColour(i) }" />{{ name }}
            <small :class="{ warning: !result.converged }">
              {{ result.status }} at ({{ [...result.x].map((x) => short(x)).join(', ') }})
            </small>
            <small v-if="!result.converged">{{ result.message }}</small>
          </th>
          <td>{{ count(result.iterations) }}</td>
          <td>{{ count(result.evaluations.value + result.evaluations.gradient) }}</td>
          <td>{{ short(result.value, 3) }}</td>
          <td>
            <button
              type="button"
              class="quiet"
              :aria-label="`Remove ${name}`"
              @click="$emit('remove', id)"
            >
              ×
            </button>
          </td>
        </tr>
      </tbody>
    </table>
  </div>
</template>

<style scoped>
small {
  margin-left: 20px;
}
/* On a phone, the name needs the room more than the value does. */
@media (max-width: 519px) {
  tr > :nth-child(4) {
    display: none;
  }
}
</style>
