// When work that takes time is done.

/** Does a task once for each name, or again if it failed. */
export function once<Result>(task: (name: string) => Promise<Result>): (name?: string) => Promise<Result> {
  const started = new Map<string, Promise<Result>>();
  return (name = '') => {
    const attempt = started.get(name) ?? task(name);
    attempt.catch(() => started.delete(name));
    started.set(name, attempt);
    return attempt;
  };
}

/** Wraps a slow task so that it runs for one input at a time, and of those that pile up only for the last. */
export function latestOnly<Input>(task: (input: Input) => Promise<void>): (input: Input) => void {
  let queue = Promise.resolve();
  let calls = 0;
  return (input) => {
    const call = ++calls;
    queue = queue.then(() => (call === calls ? task(input) : undefined)).catch(reportError);
  };
}
