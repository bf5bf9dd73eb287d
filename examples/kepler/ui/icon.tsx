import type {ButtonHTMLAttributes, ReactElement} from 'react';

const PATHS = {
  check: 'M3 8.5l3.5 3.5L13 4.5',
  close: 'M4 4l8 8M12 4l-8 8',
  copy: 'M5.5 5.5h8v8h-8zM10.5 5.5v-3h-8v8h3',
  down: 'M3.5 6l4.5 4.5L12.5 6',
  drop: 'M8 2v8M5 7l3 3 3-3M2.5 11v2.5h11V11',
  eye: 'M1.5 8S4 3.5 8 3.5 14.5 8 14.5 8 12 12.5 8 12.5 1.5 8 1.5 8zM8 6.2a1.8 1.8 0 100 3.6 1.8 1.8 0 000-3.6z',
  eyeClosed: 'M1.5 6.5S4 10.5 8 10.5s6.5-4 6.5-4M8 10.5v2M4.3 9.3L3 11M11.7 9.3L13 11',
  fit: 'M2.5 6V2.5H6M10 2.5h3.5V6M13.5 10v3.5H10M6 13.5H2.5V10M8 7.5v1',
  layers: 'M8 2.5l6 3-6 3-6-3zM2 8.5l6 3 6-3M2 11l6 3 6-3',
  ruler: 'M1.5 11L11 1.5 14.5 5 5 14.5zM4.5 8L6 9.5M6.5 6L8 7.5M8.5 4L10 5.5',
  search: 'M7 2.5a4.5 4.5 0 100 9 4.5 4.5 0 000-9zM10.5 10.5L14 14',
  up: 'M3.5 10L8 5.5l4.5 4.5',
  warning: 'M8 2l6.5 11.5h-13zM8 6.5v3M8 11.5v.1'
};

type IconName = keyof typeof PATHS;

export function Icon({name}: {name: IconName}): ReactElement {
  return (
    <svg className="icon" viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

interface IconButtonProps extends ButtonHTMLAttributes<HTMLButtonElement> {
  icon: IconName;
  label: string;
}

export function IconButton({icon, label, className = '', ...props}: IconButtonProps): ReactElement {
  return (
    <button
      type="button"
      className={`icon-button ${className}`}
      aria-label={label}
      title={label}
      {...props}
    >
      <Icon name={icon} />
    </button>
  );
}
