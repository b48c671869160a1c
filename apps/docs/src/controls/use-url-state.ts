import { watchDebounced } from '@vueuse/core';
import { useRouter } from 'vitepress';
import { onMounted, onUnmounted, reactive } from 'vue';

/**
 * Texts that live in the address's query, so that a link restores the page. They come from
 * strangers: whatever reads one must check it.
 */
export function useUrlState<Key extends string>(
  defaults: Record<Key, string>,
): Record<Key, string> {
  const state = reactive<Record<string, string>>({ ...defaults });
  const keys = Object.keys(defaults) as Key[];
  const router = useRouter();
  let page: string | undefined;

  function read(): void {
    const query = new URLSearchParams(location.search);
    for (const key of keys) state[key] = query.get(key) ?? defaults[key];
  }

  function write(): void {
    if (location.pathname !== page) return;
    const changed = keys.filter((key) => state[key] !== defaults[key]);
    const url = new URL(location.href);
    url.search = String(new URLSearchParams(changed.map((key) => [key, state[key]])));
    history.replaceState(history.state, '', url);
  }

  onMounted(() => {
    page = location.pathname;
    read();
    // A link to this same page, with another query, does not mount it again.
    router.onAfterRouteChange = read;
  });
  onUnmounted(() => {
    if (router.onAfterRouteChange === read) router.onAfterRouteChange = undefined;
  });
  // Browsers limit how often the address may change.
  watchDebounced(state, write, { debounce: 150 });
  return state;
}
