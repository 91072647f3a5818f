import { bootstrapApplication } from '@angular/platform-browser';
import { Cart } from './cart';

bootstrapApplication(Cart);
