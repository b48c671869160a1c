<script setup lang="ts">
import type { ReadOptions, Results } from '@cg/profiles';
import { reactive, shallowRef, watch } from 'vue';
import storedUrl from '../../leaderboard/results.csv?url';
import FilePicker from '../controls/FilePicker.vue';
import { count } from '../controls/numbers.ts';
import JobLine from '../jobs/JobLine.vue';
import { useJob } from '../jobs/use-job.ts';
import type { ReadInput } from './read.worker.ts';
import ResultsView from './ResultsView.vue';

const job = useJob<ReadInput, Results>(
  () => new Worker(new URL('./read.worker.ts', import.meta.url), { type: 'module' }),
);
const files = shallowRef<File[]>([]);
const typed = reactive({ metric: '', solved: '', failed: '', sheet: '', decimal: '', missing: '' });

function read(): void {
  if (files.value.length === 0) return;
  const given = Object.entries(typed)
    .filter(([, text]) => text.trim() !== '')
    .map(([name, text]) => {
      const isList = name === 'solved' || name === 'failed';
      return [name, isList ? text.split(',').map((item) => item.trim()) : text.trim()];
    });
  job.run({ files: files.value, options: Object.fromEntries(given) as ReadOptions });
}
watch([files, typed], read);

async function showExample(): Promise<void> {
  files.value = [new File([await (await fetch(storedUrl)).blob()], 'results.csv')];
}
</script>

<template>
  <div class="tool">
    <FilePicker
      class="large"
      label="Drop results here, or choose files"
      multiple
      @pick="files = $event"
    />
    <div class="fields">
      <button type="button" @click="showExample">Try the leaderboard’s file</button>
      <JobLine :job="job" doing="Reading…" @retry="read">
        Read {{ count(job.result?.runs.length ?? 0) }} runs from
        {{ files.map(({ name }) => name).join(', ') }}.
      </JobLine>
    </div>
    <p v-if="job.failure" class="fault" role="alert">{{ job.failure.message }}</p>
    <details :open="job.failure?.message.includes(' --') || undefined">
      <summary>How to read the files</summary>
      <div class="fields">
        <label>The cost’s name (--metric) <input v-model.lazy="typed.metric" /></label>
        <label>Marks of success (--solved) <input v-model.lazy="typed.solved" /></label>
        <label>Marks of failure (--failed) <input v-model.lazy="typed.failed" /></label>
        <label>Sheet (--sheet) <input v-model.lazy="typed.sheet" size="12" /></label>
        <label>
          Decimal mark (--decimal)
          <select v-model="typed.decimal">
            <option value="">work it out</option>
            <option value=".">point</option>
            <option value=",">comma</option>
          </select>
        </label>
        <label>
          A missing run (--missing)
          <select v-model="typed.missing">
            <option value="">not said</option>
            <option value="fail">is a failure</option>
            <option value="skip">skips its problem</option>
          </select>
        </label>
      </div>
    </details>
    <template v-if="job.result && job.state === 'done'">
      <p v-for="note in job.result.notes" :key="note" class="aside">{{ note }}</p>
      <ResultsView :runs="job.result.runs" :metric="typed.metric || undefined" />
    </template>
  </div>
</template>

<style scoped>
.wide .tool {
  min-height: 0;
}
details .fields {
  margin-top: 10px;
}
</style>
