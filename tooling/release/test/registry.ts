// A Verdaccio on loopback, and an environment from which nothing can be published anywhere else.
import { join } from 'node:path';
import { runServer } from 'verdaccio';
import { serve, userEnvironment, writeFiles, type Environment } from './outside.ts';

/** All that is inherited. No token, registry, proxy or CI identity is among these. */
const INHERITED = /^(path|pathext|systemroot|comspec|temp|tmp|tmpdir)$/i;

/**
 * Every registry setting is `registry`. npm and pnpm read no settings file of the user's, so they
 * have no credential for another. A request for any other host goes to `proxy`, which refuses it.
 */
function sealedEnvironment(home: string, registry: string, proxy: string): Environment {
  writeFiles(home, {
    '.npmrc': `@cg:registry=${registry}\n${registry.replace('http:', '')}:_authToken=anonymous\n`,
    'global.npmrc': '',
  });
  return {
    ...Object.fromEntries(Object.entries(userEnvironment).filter(([name]) => INHERITED.test(name))),
    HOME: home,
    USERPROFILE: home,
    npm_config_userconfig: join(home, '.npmrc'),
    npm_config_globalconfig: join(home, 'global.npmrc'),
    npm_config_registry: registry,
    npm_config_proxy: proxy,
    npm_config_https_proxy: proxy,
    npm_config_noproxy: '127.0.0.1',
    npm_config_fetch_retries: '0',
    npm_config_update_notifier: 'false',
  };
}

/** The registry has no uplink, so it passes nothing on and fetches nothing. */
export async function startRegistry(folder: string) {
  const verdaccio = await runServer({
    self_path: join(folder, 'config.yaml'),
    storage: join(folder, 'storage'),
    uplinks: {},
    packages: { '@cg/*': { access: '$all', publish: '$all' } },
    auth: { htpasswd: { file: join(folder, 'htpasswd'), max_users: -1 } },
    web: { enable: false },
    log: { type: 'stdout', level: 'fatal' },
  } as never);
  const registry = await serve((...exchange) => verdaccio.emit('request', ...exchange));

  const refused: string[] = [];
  const proxy = await serve((request, response) => {
    refused.push(request.url!);
    response.writeHead(403).end();
  });
  proxy.server.on('connect', (request, socket) => {
    refused.push(request.url!);
    socket.end('HTTP/1.1 403 Forbidden\r\n\r\n');
  });

  return {
    url: registry.url,
    environment: sealedEnvironment(join(folder, 'home'), registry.url, proxy.url),
    /** Each other address that was asked for from that environment. */
    refused,
    stop(): void {
      registry.stop();
      proxy.stop();
    },
  };
}
