import { defineConfig } from 'vitepress';
import { base } from '../src/node/workspace.ts';
import { nav, sidebar } from './sidebar.ts';

export default defineConfig({
  base,
  lang: 'en-GB',
  title: 'cg',
  description: 'Minimise a function in JavaScript, and test new conjugate-gradient methods.',
  head: [['link', { rel: 'icon', href: `${base}logo.svg` }]],
  outDir: 'dist',
  srcExclude: ['generated/**', 'dist/**', 'leaderboard/**'],
  ignoreDeadLinks: true,
  markdown: {
    math: true,
    theme: { light: 'github-light-high-contrast', dark: 'github-dark-default' },
  },
  themeConfig: {
    logo: { src: '/logo.svg', alt: '' },
    nav,
    sidebar,
    search: { provider: 'local' },
    footer: { message: 'Released under the MIT licence.' },
  },
  vite: {
    worker: { format: 'es' },
    build: { target: 'es2022', chunkSizeWarningLimit: 2000 },
  },
});
