import {Fragment, useEffect, useId, useRef, type ReactElement, type ReactNode} from 'react';
import {createState} from './shared-state.js';

const waiting = createState<{key: number; dialog: ReactNode}[]>([]);
let nextKey = 0;

/** Shows a dialog, after any that is open, and resolves with its answer. */
export function ask<Answer>(
  render: (answer: (value: Answer) => void) => ReactNode
): Promise<Answer> {
  const key = nextKey++;
  return new Promise(resolve => {
    const dialog = render(value => {
      waiting.set(waiting.get().filter(each => each.key !== key));
      resolve(value);
    });
    waiting.set([...waiting.get(), {key, dialog}]);
  });
}

export function Dialogs(): ReactElement | null {
  const [first] = waiting.use();
  return first ? <Fragment key={first.key}>{first.dialog}</Fragment> : null;
}

interface ModalProps {
  title: string;
  onClose: () => void;
  children: ReactNode;
}

/** The browser's own dialog, which keeps the focus inside and closes on Escape. */
export function Modal({title, onClose, children}: ModalProps): ReactElement {
  const dialog = useRef<HTMLDialogElement>(null);
  const titleId = useId();
  useEffect(() => {
    const opener = document.activeElement as HTMLElement | null;
    dialog.current?.showModal();
    return () => opener?.focus();
  }, []);
  return (
    <dialog className="kof stack" ref={dialog} aria-labelledby={titleId} onClose={onClose}>
      <h2 id={titleId}>{title}</h2>
      {children}
    </dialog>
  );
}
