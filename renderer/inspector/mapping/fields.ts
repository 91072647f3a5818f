/** The numbers of a segment, in the order in which they are written. `id` picks a colour. */
export const FIELDS = [
  { id: 'column', title: 'Generated column' },
  { id: 'source', title: 'Source' },
  { id: 'line', title: 'Original line' },
  { id: 'original-column', title: 'Original column' },
  { id: 'name', title: 'Name' },
] as const;
