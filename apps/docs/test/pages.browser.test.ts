import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { base } from '../src/node/workspace.ts';
import { builtSite, seriousFindings, useBrowser } from './browser.ts';

const open = useBrowser();
const pages = readdirSync(builtSite, { recursive: true, encoding: 'utf8' })
  .filter((file) => file.endsWith('.html'))
  .map((file) => file.replaceAll('\\', '/'));
const html = new Map(pages.map((page) => [page, readFileSync(join(builtSite, page), 'utf8')]));

test.each(pages)('%s is accessible when light and when dark, and fits a phone', async (address) => {
  const page = await open(address);
  await page.waitForLoadState('networkidle');
  await expect
    .poll(() => page.locator('[data-state=running], [data-status=running]').count())
    .toBe(0);
  expect(await page.locator('[data-mml-node=merror], .fault, [data-state=failed]').count()).toBe(0);
  expect(await seriousFindings(page)).toEqual([]);

  await page.addStyleTag({ content: '* { transition: none !important }' });
  await page.emulateMedia({ colorScheme: 'dark' });
  await page.locator('html.dark').waitFor();
  await page.setViewportSize({ width: 375, height: 700 });
  expect(await seriousFindings(page, ['color-contrast', 'scrollable-region-focusable'])).toEqual(
    [],
  );
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(375);
});

test('every link within the site reaches a file and its anchor, and every page is linked to', () => {
  const reached = new Set(['404.html']);
  const dead = pages.flatMap((page) =>
    [...html.get(page)!.matchAll(/<a [^>]*?href="([^"]*)"/g)].flatMap(([, href]) => {
      const { host, pathname, hash } = new URL(href, `http://site${base}${page}`);
      if (host !== 'site') return [];
      const target = decodeURIComponent(pathname)
        .slice(base.length)
        .replace(/(^|\/)$/, '$1index.html');
      if (target !== page) reached.add(target);
      const isAlive =
        pathname.startsWith(base) &&
        existsSync(join(builtSite, target)) &&
        (!hash || html.get(target)?.includes(` id="${decodeURIComponent(hash.slice(1))}"`));
      return isAlive ? [] : `${page} → ${href}`;
    }),
  );
  expect(dead).toEqual([]);
  expect(pages.filter((page) => !reached.has(page))).toEqual([]);
});

test('search leads to a rule in the generated catalogue, with its formula typeset and its audit', async () => {
  const page = await open('');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('NBN');
  await page.locator('a.result[href$="reference/methods.html#nbn"]').click();
  await page.locator('#nbn ~ mjx-container svg').first().waitFor();
  expect(await page.locator('#nbn ~ ul').first().innerText()).toMatch(/Parallel to dy/);
});
