import { modals } from 'modal-machine';

const SOURCES = import.meta.glob<string>('./{demos,flows,wizards}/*.{ts,tsx}', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function Source({ file }: { file: string }) {
  return (
    <div className="content">
      <h2>{file}</h2>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it */}
      <pre tabIndex={0}>{SOURCES[`./${file}`]}</pre>
    </div>
  );
}

export const showSource = (file: string) =>
  modals.open(Source, { file }, { settings: { position: 'fullscreen', closeButton: true } });
