export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

export function sleepSync(milliseconds: number): void {
  Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, milliseconds);
}

export const nextTurn = (): Promise<void> => new Promise((resolve) => setImmediate(resolve));

/**
 * Waits until pending signals and input have been delivered. This takes two turns of the event loop, because the first
 * turn may end before Node polls for them.
 */
export const afterPolling = (): Promise<void> => nextTurn().then(nextTurn);

type Method = (...args: never[]) => unknown;

/**
 * Replaces a method with `wrap(original)` until the returned function is called. If other code wraps the method after
 * us, its wrapper stays in place and ours becomes a pass-through.
 */
export function wrapMethod<Name extends string, Target extends { [Key in Name]?: Method }>(
  target: Target,
  name: Name,
  wrap: (original: (...args: unknown[]) => unknown, args: unknown[]) => unknown,
): () => void {
  const original = target[name];
  if (original === undefined) return () => {};
  const wasOwn = Object.hasOwn(target, name);
  const callOriginal = (...args: unknown[]) => Reflect.apply(original, target, args);
  let isActive = true;
  const wrapper = (...args: unknown[]) => (isActive ? wrap(callOriginal, args) : callOriginal(...args));
  // The wrapper inherits from the original, because `util.promisify` reads symbol properties of the function.
  Reflect.set(target, name, Object.setPrototypeOf(wrapper, original));
  return () => {
    isActive = false;
    if (target[name] !== (wrapper as Method)) return;
    if (wasOwn) target[name] = original;
    else Reflect.deleteProperty(target, name);
  };
}
