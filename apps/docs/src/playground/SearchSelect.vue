<script setup lang="ts">
import { SEARCH_LABELS } from './searches.ts';

const search = defineModel<string>({ required: true });
defineProps<{ label: string }>();
</script>

<template>
  <label>
    {{ label }}
    <select v-model="search">
      <option v-for="(text, name) in SEARCH_LABELS" :key="name" :value="name">{{ text }}</option>
    </select>
  </label>
</template>
