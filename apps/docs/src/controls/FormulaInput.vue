<script setup lang="ts">
import { computed, useId } from 'vue';
import type { Failure } from '../jobs/serve.ts';

const text = defineModel<string>({ required: true });
const props = defineProps<{ label: string; failure?: Failure }>();
const id = useId();
const isAtFault = computed(() => props.failure?.pointer !== undefined);
</script>

<template>
  <div class="formula">
    <div class="box" :class="{ wrong: isAtFault }">
      <label :for="id">{{ label }}</label>
      <textarea
        :id="id"
        v-model="text"
        rows="1"
        spellcheck="false"
        autocapitalize="off"
        autocomplete="off"
        :aria-invalid="isAtFault"
        :aria-describedby="`${id}-fault`"
        @keydown.enter.prevent
      />
    </div>
    <div :id="`${id}-fault`" role="alert">
      <div v-if="failure" class="fault">
        {{ failure.message }}
        <pre v-if="failure.pointer" tabindex="0">{{ failure.pointer }}</pre>
      </div>
    </div>
  </div>
</template>

<style scoped>
.box {
  display: flex;
  gap: 10px;
  align-items: baseline;
  padding: 0 14px;
  border: 1px solid var(--vp-c-border);
  border-radius: 10px;
  background: var(--cg-field);
}
.box:focus-within {
  outline: 2px solid var(--vp-c-brand-1);
  outline-offset: -1px;
}
.box.wrong {
  border-color: var(--vp-c-danger-1);
  outline-color: var(--vp-c-danger-1);
}
label {
  font: 500 19px var(--cg-serif);
  white-space: nowrap;
}
.formula textarea {
  flex: 1;
  min-width: 0;
  max-height: 10em;
  padding: 12px 0;
  border: 0;
  outline: 0;
  background: none;
  font: 16px/1.5 var(--vp-font-family-mono);
  resize: none;
  field-sizing: content;
}
pre {
  margin: 6px 0 0;
  overflow-x: auto;
  font: 14px/1.3 var(--vp-font-family-mono);
}
</style>
