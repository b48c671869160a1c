export { CampaignError } from './campaign-error.ts';
