<script setup lang="ts">
import { ref } from 'vue';

defineProps<{ label: string; accept?: string; multiple?: boolean }>();
const emit = defineEmits<{ pick: [files: File[]] }>();
const isOver = ref(false);

function take(files?: FileList | null): void {
  isOver.value = false;
  if (files?.length) emit('pick', [...files]);
}

function change(event: Event): void {
  const input = event.target as HTMLInputElement;
  take(input.files);
  // The same file may be chosen again, after it has been edited.
  input.value = '';
}
</script>

<template>
  <label
    class="picker"
    :class="{ over: isOver }"
    @dragover.prevent="isOver = true"
    @dragleave="isOver = false"
    @drop.prevent="take($event.dataTransfer?.files)"
  >
    {{ label }}
    <input class="visually-hidden" type="file" :accept :multiple @change="change" />
  </label>
</template>

<style scoped>
.tool .picker {
  position: relative;
  display: block;
  padding: 5px 14px;
  border: 1px dashed var(--vp-c-text-2);
  border-radius: 8px;
  background: var(--cg-field);
  color: var(--vp-c-text-1);
  font-size: 14px;
  font-weight: 500;
  line-height: 24px;
  text-align: center;
  cursor: pointer;
}
.tool .large {
  padding: 56px 20px;
  border-radius: 14px;
  font: 500 22px/1.3 var(--cg-serif);
}
.tool .picker:is(:hover, :focus-within, .over) {
  border: 1px solid var(--vp-c-brand-1);
  background: var(--vp-c-brand-soft);
}
</style>
