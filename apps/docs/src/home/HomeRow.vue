<template>
  <section>
    <div><slot /></div>
    <div><slot name="code" /></div>
  </section>
</template>

<style scoped>
section {
  display: grid;
  grid-template-columns: minmax(0, 1fr);
  gap: 0 56px;
  align-items: center;
  margin-top: 40px;
  padding-top: 40px;
  border-top: 1px solid var(--vp-c-divider);
}
@media (min-width: 900px) {
  section {
    grid-template-columns: minmax(0, 1fr) minmax(0, 1.1fr);
  }
}
section :deep(h2) {
  margin-top: 0;
  padding-top: 0;
  border: 0;
}
section :deep(.header-anchor) {
  display: none;
}
</style>
