// What `@ts-expect-error` cannot see: the words of an error, and the work that a long flow takes.
import { fileURLToPath } from 'node:url';
import ts from 'typescript';
import { expect, test } from 'vitest';

const pathOf = (name: string) => fileURLToPath(new URL(name, import.meta.url)).replaceAll('\\', '/');

const SETUP = `import { defineTask, type ModalProps, promptModal, setupFlow } from 'modal-machine';
declare const Plan: (props: ModalProps<'free' | 'pro'>) => null;
declare const Review: (props: { plan: string; seats: number } & ModalProps<boolean>) => null;
const task = defineTask(async (props: { name: string }) => props.name);
const { createFlow } = setupFlow({ steps: { plan: Plan, name: promptModal, review: Review, save: task } });
const order = ['plan', 'name', 'review', 'save'] as const;
const name = { props: { title: 'Name' } };
const review = { props: { plan: 'pro', seats: 1 } };
const save = { props: { name: 'Ada' } };`;

/** The routes of a flow, and how the error begins. */
const MISTAKES = {
  'a missing prop': [`name, save, review: { props: { plan: 'pro' } }`, "Property 'seats' is missing"],
  'a wrong prop': [
    `name, save, review: { props: { plan: 'pro', seats: '1' } }`,
    "Type 'string' is not assignable to type 'number'",
  ],
  'a missing prop from a function': [
    'name, save, review: { props: ({ answers }) => ({ plan: answers.plan }) }',
    "Property 'seats' is missing",
  ],
  'a wrong input to a task': [
    'name, review, save: { props: ({ answers }) => ({ name: answers.review }) }',
    "Type 'boolean' is not assignable to type 'string'",
  ],
  'a route with no props': ['name, save, review: {}', "Property 'props' is missing"],
  'a missing route': ['name, save', "Property 'review' is missing"],
  'a misspelt step': [`name, review, save, plan: { next: 'reveiw' }`, `Type '"reveiw"' is not assignable`],
};

const sources = new Map(
  Object.values(MISTAKES).map(([routes], index) => [
    pathOf(`./mistake-${index}.ts`),
    `${SETUP}\ncreateFlow({ id: 'a', order, routes: { ${routes} } });`,
  ]),
);
const longFlow = pathOf('./long-flow.test-d.ts');

const { config } = ts.readConfigFile(pathOf('./tsconfig.json'), ts.sys.readFile);
const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf('.'));
const host = ts.createCompilerHost(options);
host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
const program = ts.createProgram([longFlow, ...sources.keys()], options, host);

const errorsIn = (path: string) =>
  program
    .getSemanticDiagnostics(program.getSourceFile(path))
    .map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));

test('a flow of thirty steps takes the compiler a bounded number of instantiations', { timeout: 120_000 }, () => {
  const before = program.getInstantiationCount();
  expect(errorsIn(longFlow)).toEqual([]);
  expect(program.getInstantiationCount() - before).toBeLessThan(300_000);
});

test.each(Object.entries(MISTAKES).map(([name, [, cause]], index) => ({ name, cause, index })))(
  '$name gives one error, which begins with its cause',
  ({ cause, index }) => {
    const errors = errorsIn(pathOf(`./mistake-${index}.ts`));
    expect(errors.map((error) => error.slice(0, cause?.length))).toEqual([cause]);
  },
);
