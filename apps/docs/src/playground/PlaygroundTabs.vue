<script setup lang="ts">
import { useData, withBase } from 'vitepress';

const { page } = useData();
const tabs = { index: 'Paths', 'line-search': 'One line search', beta: 'Your own β' };
</script>

<template>
  <nav aria-label="Playground">
    <a
      v-for="(text, name) in tabs"
      :key="name"
      :href="withBase(`/playground/${name}.html`)"
      :aria-current="page.relativePath === `playground/${name}.md` ? 'page' : undefined"
    >
      {{ text }}
    </a>
  </nav>
</template>

<style scoped>
nav {
  display: flex;
  gap: 24px;
  margin: -16px 0 24px;
  border-bottom: 1px solid var(--vp-c-divider);
}
nav a {
  margin-bottom: -1px;
  padding: 8px 0;
  color: var(--vp-c-text-2);
  font-size: 15px;
  text-decoration: none;
}
nav a[aria-current] {
  border-bottom: 2px solid var(--vp-c-brand-1);
  color: var(--vp-c-text-1);
}
</style>
