import { describe, expect, test } from 'vitest';
import { browsers } from './browsers';
import { listenIn } from './listener';

const OPENER = 'Open';

describe.each(Object.keys(browsers))('Orca in %s', (engine) => {
  const { open, press, meanwhile } = listenIn(engine);

  test('reads an alert, and then the opener', async () => {
    await open(`modals.alert({ title: 'Saved', message: 'All is well.' })`, 'Saved', 'All is well', 'OK push button');
    await press('Return', OPENER);
  });

  test('reads a confirm, stays in it, and then reads the opener', async () => {
    const ask = `modals.confirm({ title: 'Delete it?', message: 'There is no undo.', destructive: true })`;
    await open(ask, 'Delete it?', 'There is no undo', 'Cancel push button');
    await press('Tab', 'OK push button');
    await press('Tab', 'Cancel push button');
    await press('Escape', OPENER);
  });

  test('reads a choice', async () => {
    await open(`modals.choose({ title: 'Format', choices: { a: 'Letter', b: 'Poster' } })`, 'Format', 'Letter push');
    await press('Tab', 'Poster push button');
    await press('Return', OPENER);
  });

  test('reads a prompt, its error each time, and then the opener', async () => {
    const ask = `modals.prompt({ title: 'Name', message: 'Your team sees it.', validate: (text) => !text && 'Enter one.' })`;
    await open(ask, 'Name', 'Your team sees it', 'entry');
    await press('Return', 'Enter one');
    await press('Return', 'Enter one');
    await press('a');
    await press('Return', OPENER);
  });

  test('reads the opener after a prompt is dismissed', async () => {
    await open(`modals.prompt('Name')`, 'Name', 'entry');
    await press('Escape', OPENER);
  });

  test('reads a modal and the opener with no animation', async () => {
    await open(`modals.prompt('Name', { settings: { animation: 'none' } })`, 'Name', 'entry');
    await press('Escape', OPENER);
  });

  test('reads content with no control, and never the covered page', async () => {
    await open('modals.open(Terms)', 'Terms');
    let heard = '';
    for (const key of ['ctrl+Home', 'Down', 'Down', 'Down']) heard += await press(key, /\w/);
    expect(heard).toContain('Each party keeps');
    expect(heard).not.toMatch(/Projects|Start|Open|Covered/);
  });

  test.each(['confirm', 'prompt'])('says that a %s is submitting, and why that failed', async (kind) => {
    await open(`modals.${kind}('Publish?', { onSubmit: slowWork })`, 'Publish?');
    await press('Return', 'Working');
    await meanwhile(`work.reject(new Error('The server said no.'))`, 'The server said no');
    await press('Return', 'Working');
    await meanwhile('work.resolve()', OPENER);
  });

  test.each([
    ['confirm', 'OK push button'],
    ['prompt', 'entry'],
  ])('reads a %s above another modal, and the way back', async (kind, control) => {
    await open(`modals.open(Editor, { ask: () => modals.${kind}('Add a link') })`, 'Edit post', 'Go on push button');
    await press('Return', 'Add a link', control);
    await press('Escape', 'Edit post', 'Go on');
    await press('Escape', OPENER);
  });

  test('reads a prompt that follows a confirm', async () => {
    await open(`await modals.confirm('Publish?'); modals.prompt('Add a note')`, 'Publish?');
    await press('Return', 'Add a note');
    await press('Escape', OPENER);
  });

  test.each(['no layout', 'a bare layout', 'StepperLayout'])('reads each step of a flow with %s', async (layout) => {
    await open(`modals.run(checkout, { layout: layouts['${layout}'] })`, 'Pick a plan', 'Change it any time', 'Pro');
    await press('Return', 'VAT number', 'From your invoice', 'entry');
    await press('Tab', 'Back push button');
    await press('Return', 'Pick a plan', 'Pro');
    await press('Return', 'VAT number', 'entry');
    await press('Return', 'Delivery', 'Street entry');
    await press('Return', 'Start the plan?', 'Ten euros a month', 'OK');
    await press('Return', 'Working');
    // Only a layout keeps the step, and so has an error to show in it.
    const afterFailure = layout === 'no layout' ? 'Start the plan?' : 'The card was declined';
    await meanwhile(`work.reject(new Error('The card was declined.'))`, afterFailure);
    await press('Return', 'Working');
    await meanwhile('work.resolve()', 'Thank you', 'OK');
    await press('Return', OPENER);
  });

  test("reads toasts and the page's live regions under a modal", async () => {
    await meanwhile('showRegions(true)');
    await open(`modals.prompt('Name')`, 'Name', 'entry');
    await meanwhile(`toasts.sonner('Draft saved')`, 'Draft saved');
    // Its region comes together with its text, which Firefox does not report even on a page with no modal.
    if (engine !== 'Firefox') await meanwhile(`toasts['react-hot-toast']('Link copied')`, 'Link copied');
    await meanwhile(`document.getElementById('polite').textContent = 'Three results'`, 'Three results');
    await meanwhile(`document.getElementById('status').textContent = 'Back online'`, 'Back online');
    await press('Escape', OPENER);
  });
});
