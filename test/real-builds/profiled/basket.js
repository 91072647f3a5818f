import { spin } from './work.js';

export class Basket {
  created = spin();
  onChange = () => spin();
  static count = spin();

  constructor() {
    spin();
  }

  get total() {
    return spin();
  }

  set total(value) {
    this.created = value + spin();
  }

  #round() {
    return spin();
  }

  checkOut() {
    return this.#round() + spin();
  }

  static empty() {
    return spin();
  }
}

export class Voucher extends Basket {}
