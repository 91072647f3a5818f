import { Component, input } from '@angular/core';
import type { Line } from './pricing';

@Component({
  selector: 'shop-prices',
  template: `
    <h2>{{ line().name }}</h2>
    <p>{{ line().price.cents / 100 }}</p>
  `,
})
export class Prices {
  readonly line = input.required<Line>();
}
