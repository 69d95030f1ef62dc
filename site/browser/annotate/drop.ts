/** Tells of the files that are chosen, or dropped anywhere: a drop that missed the zone would leave the page. */
export function onFiles(input: HTMLInputElement, take: (files: File[]) => void): void {
  const highlight = (isOver: boolean): unknown => input.parentElement?.classList.toggle('over', isOver);
  input.addEventListener('change', () => {
    take([...(input.files ?? [])]);
    // So that the same file can be chosen again after it was edited.
    input.value = '';
  });
  document.addEventListener('dragover', (event) => {
    if (!event.dataTransfer?.types.includes('Files')) return;
    event.preventDefault();
    highlight(true);
  });
  document.addEventListener('dragleave', () => highlight(false));
  document.addEventListener('drop', (event) => {
    const files = [...(event.dataTransfer?.files ?? [])];
    highlight(false);
    if (files.length === 0) return;
    event.preventDefault();
    take(files);
  });
}
