import { NextResponse } from 'next/server';
import { Basket, loadLines } from '../pricing';

export const orders = {
  place() {
    const cents = new Basket(loadLines()).total();
    return NextResponse.json({ cents });
  },

  confirm() {
    const response = NextResponse.redirect('/thanks');
    response.headers.set('cache-control', 'no-store');
    return response;
  },
};
