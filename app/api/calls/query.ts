import * as v from 'valibot';
import type { Query } from '../../base/text/find-in-text';

export const query = v.object({
  text: v.string(),
  matchCase: v.boolean(),
  wholeWord: v.boolean(),
  isPattern: v.boolean(),
});

export type { Query };

export const EMPTY_QUERY: Query = {
  text: '',
  matchCase: false,
  wholeWord: false,
  isPattern: false,
};
