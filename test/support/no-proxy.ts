/** The machine's own list, which npm may need, and the address of the tests' servers. */
export const NO_PROXY_FOR_TESTS = [process.env.no_proxy || process.env.NO_PROXY, '127.0.0.1']
  .filter(Boolean)
  .join();
