import { defineConfig } from 'vitepress';

export default defineConfig({
  title: 'cg',
  description: 'Minimise a function in JavaScript, and test new conjugate-gradient methods.',
  outDir: 'dist',
  markdown: { math: true },
  themeConfig: { search: { provider: 'local' } },
});
