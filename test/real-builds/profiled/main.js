import { Basket, Voucher } from './basket.js';
import { fibonacci, handlers, hoard, loadPrices, makeAdder, pages, spin, twice } from './work.js';

async function runAll() {
  const basket = new Basket();
  basket.total = basket.total + basket.onChange() + basket.checkOut() + Basket.empty();
  globalThis.kept = [new Voucher(), hoard(), hoard()];
  handlers.save();
  handlers.cancel();
  twice(makeAdder(1));
  twice(makeAdder(2));
  fibonacci(3);
  [...pages(), ...pages()].forEach(() => {
    spin();
  });
  await loadPrices();
  await loadPrices();
  globalThis.isDone = true;
}

// Holding them keeps a minifier from inlining them.
globalThis.held = [runAll, spin, twice, makeAdder, hoard];
setTimeout(runAll);
