/** Longer texts seldom recur, and V8 hashes very long ones by their length alone. */
const LONGEST_REMEMBERED = 4000;
const MOST_REMEMBERED = 200_000;

/** A function of a text that does not work out the same answer again and again. */
export function remembering<T>(answerTo: (text: string) => T): (text: string) => T {
  const answers = new Map<string, T>();
  return (text) => {
    const known = answers.get(text);
    if (known !== undefined || answers.has(text)) return known as T;
    const answer = answerTo(text);
    if (text.length <= LONGEST_REMEMBERED && answers.size < MOST_REMEMBERED) answers.set(text, answer);
    return answer;
  };
}
