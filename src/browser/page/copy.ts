const FEEDBACK_MS = 1500;

/** Gives each block of code a copy button, placed beside the block so that it does not scroll with the code. */
export function installCopyButtons(): void {
  for (const block of document.querySelectorAll<HTMLElement>('pre.code')) {
    const holder = Object.assign(document.createElement('div'), { className: 'copyable' });
    const button = Object.assign(document.createElement('button'), { type: 'button', className: 'copy' });
    button.textContent = 'Copy';
    button.setAttribute('aria-live', 'polite');
    button.addEventListener('click', async () => {
      button.textContent = await copy(block);
      setTimeout(() => (button.textContent = 'Copy'), FEEDBACK_MS);
    });
    block.replaceWith(holder);
    holder.append(block, button);
  }
}

/** Returns the button's new label. A page on plain HTTP cannot use the clipboard, so there the text is selected. */
async function copy(block: HTMLElement): Promise<string> {
  try {
    await navigator.clipboard.writeText(block.textContent);
    return 'Copied';
  } catch {
    getSelection()?.selectAllChildren(block);
    return 'Selected';
  }
}
