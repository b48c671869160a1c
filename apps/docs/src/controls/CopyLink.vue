<script setup lang="ts">
import { useClipboard } from '@vueuse/core';

const { copy, copied } = useClipboard({ legacy: true });
const copyAddress = (): Promise<void> => copy(location.href);
</script>

<template>
  <button type="button" aria-live="polite" @click="copyAddress">
    {{ copied ? 'Copied' : 'Copy link' }}
  </button>
</template>
