/** The only type of error that the library throws. */
export class MapscopeError extends Error {
  override readonly name: string = 'MapscopeError';
  /** Stable, such as `not-found` or `map-missing`. */
  readonly code: string;

  constructor(code: string, message: string) {
    super(message);
    this.code = code;
  }
}
