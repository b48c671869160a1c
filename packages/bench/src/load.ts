export { importModule } from './load/import-module.ts';
