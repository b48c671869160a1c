<script setup lang="ts">
import katex from 'katex';
import 'katex/dist/katex.min.css';
import { useTemplateRef, watchPostEffect } from 'vue';

const props = defineProps<{ tex: string }>();
const element = useTemplateRef('element');

// KaTeX builds nodes, not markup, and without `trust` it makes no link or attribute from its input.
watchPostEffect(() => {
  if (!element.value) return;
  try {
    katex.render(`\\displaystyle ${props.tex}`, element.value, { strict: false });
  } catch {
    element.value.textContent = '';
  }
});
</script>

<template>
  <div ref="element" class="tex" tabindex="0" />
</template>

<style scoped>
.tex {
  position: relative;
  max-width: 100%;
  padding: 6px 0;
  overflow: auto hidden;
}
</style>
