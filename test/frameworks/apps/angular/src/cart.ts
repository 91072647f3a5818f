import { formatDate } from '@angular/common';
import { Component, signal } from '@angular/core';
import { Prices } from './prices';
import { Basket, loadLines } from './pricing';

@Component({
  selector: 'shop-cart',
  imports: [Prices],
  templateUrl: './cart.html',
})
export class Cart {
  readonly basket = new Basket(loadLines());
  readonly shown = signal('');

  checkOut() {
    document.title = `Pay ${this.basket.total()}`;
  }

  showDelivery() {
    document.title = formatDate('soon', 'short', 'en-US');
  }
}
