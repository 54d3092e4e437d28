import { useEffect, useRef } from 'react';
import themeCSS from '../styles/chart.css?inline';

// Mermaid is larger than all the rest, so the page does not wait for it.
const loading = import('mermaid').then(({ default: mermaid }) => {
  const state = { useMaxWidth: false, nodeSpacing: 24, rankSpacing: 26 };
  mermaid.initialize({ startOnLoad: false, fontFamily: 'system-ui, sans-serif', themeCSS, state });
  return mermaid;
});

let lastId = 0;

export function Chart({ source, label }: { source: string; label: string }) {
  const frame = useRef<HTMLDivElement>(null);
  const scratch = useRef<HTMLDivElement>(null);

  useEffect(() => {
    let isCurrent = true;
    void loading.then(async (mermaid) => {
      // Drawing blocks the page for a moment, so the step's entrance gets its first frame before it.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      if (!isCurrent) return;
      const { svg } = await mermaid.render(`chart-${++lastId}`, source, scratch.current ?? undefined);
      if (!isCurrent || !frame.current) return;
      frame.current.innerHTML = svg;
      frame.current.querySelector('.active')?.scrollIntoView({ block: 'center', inline: 'center' });
    });
    return () => {
      isCurrent = false;
    };
  }, [source]);

  return (
    <>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <div className="chart" role="img" aria-label={label} tabIndex={0} ref={frame} />
      <div className="scratch" ref={scratch} />
    </>
  );
}
