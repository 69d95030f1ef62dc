import { byId } from '../dom.js';

/** Tells of the files that are chosen, or dropped anywhere: a drop that missed the zone would leave the page. */
export function onFiles(listener: (first: File, second?: File) => void): void {
  const input = byId<HTMLInputElement>('file');
  const take = (first: File, second?: File): void => {
    byId('file-name').textContent = second ? '' : first.name;
    listener(first, second);
  };
  const highlight = (isOver: boolean): unknown => input.parentElement?.classList.toggle('over', isOver);
  const takeChosen = (): void => {
    if (input.files?.[0]) take(input.files[0], input.files[1]);
    // So that the same file can be chosen again after it was edited.
    input.value = '';
  };
  input.addEventListener('change', takeChosen);
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    const [first, second] = event.dataTransfer?.files ?? [];
    highlight(false);
    if (!first) return;
    event.preventDefault();
    take(first, second);
  });
  // One may have been chosen while the script was loading.
  takeChosen();
}
