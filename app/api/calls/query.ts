import * as v from 'valibot';

export const query = v.object({
  text: v.string(),
  matchCase: v.boolean(),
  wholeWord: v.boolean(),
  isPattern: v.boolean(),
});

/** What to look for in a text. With `isPattern`, `text` is a regular expression. */
export type Query = Readonly<v.InferOutput<typeof query>>;

export const EMPTY_QUERY: Query = {
  text: '',
  matchCase: false,
  wholeWord: false,
  isPattern: false,
};
