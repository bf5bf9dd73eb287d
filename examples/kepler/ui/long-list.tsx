import {useState, type ReactElement, type ReactNode} from 'react';
import {useTexts} from '../language/texts.js';

const PAGE = 100;

interface LongListProps<Item> {
  label: string;
  className: string;
  items: Item[];
  children: (item: Item) => ReactNode;
}

/** A list that shows a hundred items at a time, since a file can have thousands of anything. */
export function LongList<Item>({
  label,
  className,
  items,
  children
}: LongListProps<Item>): ReactElement {
  const texts = useTexts();
  const [count, setCount] = useState(PAGE);
  return (
    <ul className={className} aria-label={label}>
      {items.slice(0, count).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > count && (
        <li>
          <button type="button" className="link" onClick={() => setCount(count + PAGE)}>
            {texts.common.showMore(items.length - count)}
          </button>
        </li>
      )}
    </ul>
  );
}
