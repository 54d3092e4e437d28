import { tabbable } from 'tabbable';
import { expect, onTestFinished, test } from 'vitest';
import { tabStops } from '../../../../src/dom/layers/input/tab-stops';
import { TAB_STOP_CASES } from '../../stage/tab-stop-cases';

function panelWith(html) {
  const panel = document.body.appendChild(Object.assign(document.createElement('div'), { innerHTML: html }));
  onTestFinished(() => panel.remove());
  for (const template of panel.querySelectorAll('template')) {
    template.parentElement.attachShadow({ mode: 'open' }).append(template.content);
  }
  return panel;
}

const markupOf = (stops) => stops.map(({ outerHTML }) => outerHTML);

test.each(Object.entries({ ...TAB_STOP_CASES, 'a positive tabindex': '<input><input tabindex="2"><a tabindex="1">' }))(
  'the stops are those that tabbable finds, among %s',
  (_, html) => {
    const panel = panelWith(html);
    const expected = markupOf(tabbable(panel, { getShadowRoot: true, displayCheck: 'none' }));
    expect(expected.length).toBeGreaterThan(1);
    expect(markupOf(tabStops(panel))).toEqual(expected);
  },
);

test('what is hidden is no stop, even with no layout', () => {
  expect(markupOf(tabStops(panelWith('<p hidden><input></p><input hidden><a href="/"></a>')))).toEqual([
    '<a href="/"></a>',
  ]);
});
