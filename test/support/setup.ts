import { afterAll } from 'vitest';
import { folderWith, removeFolders } from './folders';

process.env.MAPSCOPE_HOME = folderWith();
afterAll(removeFolders);
