/** A function of a text that works each answer out once. */
export function remembering<T>(answerTo: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    if (!answers.has(text)) answers.set(text, answerTo(text));
    return answers.get(text) as T;
  };
}
