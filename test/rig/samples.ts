import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';

// A `ts` or `tsx` block, after an optional `<!-- given … -->` comment that declares what the sample takes for granted.
const SAMPLE = /(?:<!-- given\s((?:(?!-->)[\s\S])*)-->\s*)?^```tsx?\n([\s\S]*?)^```/gm;

/** Each sample is a module of its own. A first line such as `// Edit.tsx` names it, for its page's others to import. */
function writeSamples(page, folder) {
  return [...readFileSync(page, 'utf8').matchAll(SAMPLE)].map(([, given = '', code], index) => {
    const name = code.match(/^\/\/ (\S+\.tsx?)\n/)?.[1] ?? `sample-${index + 1}.tsx`;
    const file = join(folder, basename(page), name);
    mkdirSync(join(file, '..'), { recursive: true });
    writeFileSync(file, `${code}\n${given}\nexport {};\n`);
    return file;
  });
}

/** The code of the one sample on a page of the manual that holds this text, so that a test can run it as printed. */
export function sampleWith(page, text) {
  const samples = [...readFileSync(join(import.meta.dirname, '../../docs', page), 'utf8').matchAll(SAMPLE)];
  const found = samples.map(([, , code]) => code).filter((code) => code.includes(text));
  if (found.length !== 1) throw new Error(`${found.length} samples of ${page} hold "${text}".`);
  return found[0];
}

/** Gives a sample's exports. `given` holds what it takes for granted, and `packages` what it imports. */
export function runSample(page, text, packages, given = {}) {
  const compilerOptions = { module: ts.ModuleKind.CommonJS, jsx: ts.JsxEmit.ReactJSX, target: ts.ScriptTarget.ES2023 };
  const { outputText } = ts.transpileModule(sampleWith(page, text), { compilerOptions });
  const scope = { exports: {}, require: (name) => packages[name], ...given };
  new Function(...Object.keys(scope), outputText)(...Object.values(scope));
  return scope.exports;
}

/** Type-checks the samples of Markdown pages against the packages that `project` has installed. */
export function compileSamples(pages, project, options = {}) {
  const folder = join(project, '.cache', 'samples');
  rmSync(folder, { recursive: true, force: true });
  const samples = pages.flatMap((page) => writeSamples(page, folder));
  const program = ts.createProgram(samples, {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    noUncheckedSideEffectImports: false,
    types: [],
    jsx: ts.JsxEmit.ReactJSX,
    target: ts.ScriptTarget.ES2023,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    ...options,
  });
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => folder, getNewLine: () => '\n' };
  return { count: samples.length, errors: ts.formatDiagnostics(ts.getPreEmitDiagnostics(program), host) };
}
