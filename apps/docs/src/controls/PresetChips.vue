<script setup lang="ts" generic="Preset extends { name: string }">
defineProps<{ presets: Preset[]; isChosen: (preset: Preset) => boolean }>();
defineEmits<{ choose: [preset: Preset] }>();
</script>

<template>
  <div class="chips" role="group" aria-label="Examples">
    <button
      v-for="preset in presets"
      :key="preset.name"
      type="button"
      :aria-pressed="isChosen(preset)"
      @click="$emit('choose', preset)"
    >
      {{ preset.name }}
    </button>
  </div>
</template>
