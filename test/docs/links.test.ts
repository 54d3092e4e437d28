import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { root } from '../../scripts/lib/shell.mjs';

const manual = readdirSync(join(root, 'docs')).filter((name) => name.endsWith('.md'));
const pages = ['README.md', 'CONTRIBUTING.md', ...manual.map((name) => `docs/${name}`)];

const anchorsOf = (file) =>
  [...readFileSync(file, 'utf8').matchAll(/^#+ (.+)/gm)].map(([, heading]) =>
    heading
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

test('every link within the manual leads somewhere', () => {
  const links = pages.flatMap((page) =>
    [...readFileSync(join(root, page), 'utf8').matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]+))?\)/g)].map(
      ([, path, anchor]) => ({ page, file: join(root, path ? join(dirname(page), path) : page), anchor }),
    ),
  );
  expect(links.length).toBeGreaterThan(0);
  expect(
    links.filter(({ file, anchor }) => !existsSync(file) || (anchor && !anchorsOf(file).includes(anchor))),
  ).toEqual([]);
});

test('the README lists every page of the manual', () => {
  const readme = readFileSync(join(root, 'README.md'), 'utf8');
  expect(manual.filter((name) => !readme.includes(`(docs/${name})`))).toEqual([]);
});

test('each file that the architecture names is in the source', () => {
  const files = ['src', 'machines'].flatMap((folder) =>
    readdirSync(join(root, folder), { recursive: true }).map((file) => `/${folder}/${file}`.replaceAll('\\', '/')),
  );
  const named = readFileSync(join(root, 'docs/architecture.md'), 'utf8').match(/(?<=`)[\w/-]+\.tsx?(?=`)/g);
  expect(named.length).toBeGreaterThan(20);
  expect(named.filter((name) => !/^test\//.test(name) && !files.some((file) => file.endsWith(`/${name}`)))).toEqual([]);
});
