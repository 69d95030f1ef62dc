/** A fault in what the user gave us. Its message names the cause and is shown without a stack trace. */
export class QrtError extends Error {
  override readonly name = 'QrtError';

  /** @param code A stable, kebab-case name for the kind of fault, such as `bad-reference`. */
  constructor(
    readonly code: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options);
  }
}
