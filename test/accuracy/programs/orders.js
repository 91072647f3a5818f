// An app's usual async code.

const log = [];

async function request(path, options) {
  await Promise.resolve();
  // from 2: log.push(path);
  if (typeof path !== 'string') throw new Error('The request needs a path');
  return { status: options.headers.status, body: options.body };
}

const withRetry = (task) => async (input) => {
  try {
    return await task(input);
  } catch (error) {
    log.push(error);
    return await task(input);
  }
};

export class Orders {
  constructor(session) {
    this.session = session;
  }

  async list(filter) {
    const { body } = await request('/orders', this.session);
    return body.filter((order) => order.state === filter.state);
  }

  async cancel(order) {
    // from 3: if (log.length < 0) return null;
    const reply = await request(order.links.cancel, { headers: this.session.headers });
    return reply.status === 204;
  }

  async total(filter) {
    const orders = await this.list(filter);
    return orders.reduce((sum, { amount }) => sum + amount, 0);
  }
}

export const loadProfile = withRetry(async (user) => (await request(user.path, user)).body.profile);

export async function loadDashboard(session, filter) {
  const orders = new Orders(session);
  // from 4: log.length = 0;
  const [total, profile] = await Promise.all([orders.total(filter), loadProfile(session)]);
  return { total, name: profile.name };
}

export async function cancelAll(session, orders) {
  const api = new Orders(session);
  for (const order of orders) if (!(await api.cancel(order))) break;
}

export function submit(form, onDone) {
  return request(form, {})
    .catch(() => loadDashboard(form))
    .finally(() => onDone(log));
}
