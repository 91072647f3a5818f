import { init } from '@sentry/browser';
import { Basket, loadLines } from './pricing';

init({
  // The SDK makes no events without a DSN. The transport below sends nothing to it.
  dsn: `http://key@${location.host}/1`,
  transport: () => ({ send: async () => ({}), flush: async () => true }),
  beforeSend(event) {
    console.log(`crash: ${JSON.stringify(JSON.stringify(event))}`);
    return null;
  },
});

const basket = new Basket(loadLines());

function checkOut() {
  document.title = `Pay ${basket.total()}`;
}

async function showReceipt() {
  const { printReceipt } = await import('./receipt');
  document.title = printReceipt(basket);
}

document.querySelector('#handler')?.addEventListener('click', checkOut);
document.querySelector('#lazy')?.addEventListener('click', showReceipt);
