import { afterAll } from 'vitest';
import { folderWith, removeFolders } from './folders';
import { NO_PROXY_FOR_TESTS } from './no-proxy';

process.env.MAPSCOPE_HOME = folderWith();
process.env.no_proxy = NO_PROXY_FOR_TESTS;
afterAll(removeFolders);
