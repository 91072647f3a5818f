import { readFileSync } from 'node:fs';
import { resolve } from 'pathe';

export const SAMPLE_BUILD = resolve('assets/sample/dist');
export const SAMPLE_CRASH = readFileSync('assets/sample/crash.txt', 'utf8');
export const SAMPLE_BUNDLE = readFileSync(`${SAMPLE_BUILD}/shop.min.js`, 'utf8');
export const SAMPLE_MAP = JSON.parse(readFileSync(`${SAMPLE_BUILD}/shop.min.js.map`, 'utf8'));

export const SAMPLE_READABLE = `TypeError: Cannot read properties of undefined (reading 'cents')
    at lineTotal (src/cart/pricing.ts:20:31)
    at subtotal › map callback (src/cart/pricing.ts:25:38)
    at Array.map (<anonymous>)
    at subtotal (src/cart/pricing.ts:25:24)
    at Cart.total (src/cart/cart.ts:16:19)
    at renderReceipt (src/receipt.ts:9:34)
    at checkOut (src/main.ts:16:10)
    at (top level) (src/main.ts:19:13)
    at (top level) (src/main.ts:19:23) [approximate]`;
