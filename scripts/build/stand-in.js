// Copied into dist/parts.js, which loads the parts of the package when they are first used.

const standIns = new Map();

/**
 * A proxy for a class, a function or an object that a part exports. An ES module has to export its values when it is
 * imported, and the proxy lets the part wait until the value is used.
 */
export function standIn(partName, name, isObject = false) {
  const key = `${partName} ${name}`;
  if (standIns.has(key)) return standIns.get(key);
  let value;
  const real = () => {
    if (value === undefined) {
      value = part(partName)[name];
      if (value.prototype) value.prototype.constructor = proxy;
    }
    return value;
  };
  const traps = {
    construct: (_, args, newTarget) => Reflect.construct(real(), args, newTarget === proxy ? value : newTarget),
    getOwnPropertyDescriptor(_, property) {
      const descriptor = Reflect.getOwnPropertyDescriptor(real(), property);
      // A proxy may not call a property fixed that its target lacks.
      return descriptor && { ...descriptor, configurable: true };
    },
  };
  for (const trap of ["apply", "get", "set", "has", "ownKeys", "defineProperty", "deleteProperty", "getPrototypeOf"])
    traps[trap] = (_, ...args) => Reflect[trap](real(), ...args);
  // A bound function can be constructed, and has no `prototype` that the proxy would have to agree with.
  const target = isObject ? {} : Object.defineProperty(class {}.bind(), "name", { value: name });
  const proxy = new Proxy(target, traps);
  standIns.set(key, proxy);
  return proxy;
}
