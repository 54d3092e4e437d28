// @vitest-environment happy-dom
import { test } from 'vitest';
import { forAll, runs } from '../play';
import { FlowApp } from './app';
import { sequences } from './shapes';
import { walk } from './walk';

const count = Math.ceil(runs / 8);

test(`${count} random walks through random flows go where the model of the path says`, { timeout: 0 }, async () => {
  await forAll(sequences, count, walk, FlowApp);
});
