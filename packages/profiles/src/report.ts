export { reportFiles, type Renderer } from './report/files.ts';
export type {
  ProfileFigure,
  ReportFigure,
  ReportOptions,
  ReportSection,
} from './report/options.ts';
