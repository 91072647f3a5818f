import { redirect } from '@sveltejs/kit';

export function GET() {
  redirect(200, '/thanks');
}
