const CIRCLE = "M8 1.75a6.25 6.25 0 1 0 0 12.5 6.25 6.25 0 0 0 0-12.5z";

/** Each status has its own outline, so that colour is never the only sign. */
const PATHS = {
  met: "M3 8.5l3.3 3.3L13 4.6",
  partial: `${CIRCLE}M8 2v12M6.7 2.4v11.2M5.4 2.8v10.4M4.1 3.6v8.8M2.9 5v6`,
  missing: `${CIRCLE}M5.2 8h5.6`,
  contradicted: "M3.8 3.8l8.4 8.4M12.2 3.8l-8.4 8.4",
  flag: "M3.5 14V2.5h9l-2 3.25 2 3.25h-9",
  term: "M3 4h10M3 8h10M3 12h6",
  chevron: "M4 6l4 4 4-4",
  back: "M13 8H3M7 4L3 8l4 4",
  forward: "M3 8h10M9 4l4 4-4 4",
  up: "M8 13V3M4 7l4-4 4 4",
  down: "M8 3v10M4 9l4 4 4-4",
  swap: "M2.5 5h11L11 2.5M13.5 11h-11L5 13.5",
  copy: "M5.5 5.5h8v8h-8zM10.5 3.5v-1h-8v8h1",
  file: "M9 1.75H3.5v12.5h9V5.25zM9 1.75v3.5h3.5",
  lock: "M3.5 7h9v7h-9zM5.5 7V4.5a2.5 2.5 0 0 1 5 0V7",
  warning: "M8 2l6.5 11.5h-13zM8 6.5v3.2M8 11.6v.1",
  info: `${CIRCLE}M8 7.3v4M8 4.9v.1`,
  pen: "M2.5 13.5l.7-3.2 7.8-7.8 2.5 2.5-7.8 7.8z",
};

export type IconName = keyof typeof PATHS;

export function Icon({ name }: { name: IconName }) {
  return (
    <svg class={`icon icon-${name}`} viewBox="0 0 16 16" aria-hidden="true">
      <path d={PATHS[name]} />
    </svg>
  );
}

export function Logo() {
  return (
    <svg class="logo" viewBox="0 0 32 32" aria-hidden="true">
      <rect width="32" height="32" rx="7" />
      <path d="M9 10h14M9 15h7M11 21l4 4 8-9" />
    </svg>
  );
}
