import shared from '../../tooling/config/tsup.config.ts';

export default { ...shared, loader: { '.wasm': 'base64' } };
