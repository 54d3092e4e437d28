export default function Edit({ modal }) {
  return (
    <button type="button" onClick={() => modal.resolve('saved')}>
      Save the draft
    </button>
  );
}
