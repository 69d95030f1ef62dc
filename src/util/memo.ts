/** Longer names seldom recur, and V8 hashes very long ones by their length alone. */
const LONGEST_NAME = 16_000;
/** A name counts as one more result for each so many characters, so that long ones cannot fill the memory. */
const CHARACTERS_A_RESULT = 100;

/** A function that works out its result once for each name. When it holds `most`, it starts afresh. */
export function memo<Value, Args extends unknown[] = [string]>(
  make: (...args: Args) => Value,
  nameOf?: (...args: Args) => string,
  most = 200_000,
): (...args: Args) => Value {
  const made = new Map<string, Value>();
  let held = 0;
  return (...args) => {
    const name = nameOf ? nameOf(...args) : (args[0] as string);
    const known = made.get(name);
    if (known !== undefined || made.has(name)) return known as Value;
    const value = make(...args);
    if (name.length > LONGEST_NAME) return value;
    if (held >= most) made.clear();
    held = (made.size > 0 ? held : 0) + 1 + Math.floor(name.length / CHARACTERS_A_RESULT);
    made.set(name, value);
    return value;
  };
}

/** The same for each object, and kept for as long as the object is. */
export function weakMemo<Key extends object, Value>(make: (key: Key) => Value): (key: Key) => Value {
  const made = new WeakMap<Key, Value>();
  return (key) => made.get(key) ?? (made.set(key, make(key)).get(key) as Value);
}

/** A value that is worked out on first use. */
export function lazy<Value>(make: () => Value): () => Value {
  let made: { value: Value } | undefined;
  return () => {
    made ??= { value: make() };
    return made.value;
  };
}
