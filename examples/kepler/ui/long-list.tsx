import {useState, type ReactElement, type ReactNode} from 'react';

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
  const [count, setCount] = useState(PAGE);
  return (
    <ul className={className} aria-label={label}>
      {items.slice(0, count).map((item, index) => (
        <li key={index}>{children(item)}</li>
      ))}
      {items.length > count && (
        <li>
          <button type="button" className="link" onClick={() => setCount(count + PAGE)}>
            Show more ({items.length - count} left)
          </button>
        </li>
      )}
    </ul>
  );
}
