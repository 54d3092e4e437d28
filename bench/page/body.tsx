/** How many times content has rendered that is not the subject of the running cycle. */
export const renders = { others: 0 };

/** The one content that every contender shows. */
export function Body({ name, onOk }) {
  if (name !== 'subject') renders.others++;
  return (
    <div data-name={name}>
      <h2>Delete project?</h2>
      <p>This cannot be undone.</p>
      <button type="button" onClick={onOk}>
        OK
      </button>
    </div>
  );
}
