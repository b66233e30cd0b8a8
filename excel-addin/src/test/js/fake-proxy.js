// The mechanics of Office.js: calls are queued, run in order at sync, and values must be loaded.

const PAYLOAD_CAP = 5 * 1024 * 1024;

/**
 * A fake of T may have only members that T has, and methods take T's arguments.
 * @template T
 * @typedef {{ [K in keyof T]?: T[K] extends (...args: infer A) => unknown ? (...args: A) => unknown : Property }} Members
 */

/**
 * @typedef {Record<string, Property | Function | undefined>} AnyMembers
 */

/**
 * @typedef {object} Property
 * @property {(target: any) => unknown} [read] for a value that can be loaded
 * @property {(target: any, value: any) => void} [write] for one that can be set
 * @property {() => unknown} [child] for one that leads to another object
 */

/** @param {string} code @param {string} [detail] */
export function officeError(code, detail = "") {
  return Object.assign(new Error(`${code} ${detail}`), { code });
}

/** @param {unknown} proxy */
export const targetOf = (proxy) => /** @type {{ fakeTarget(): any }} */ (proxy).fakeTarget();

export class Batch {
  /** @type {(() => void)[]} */
  #queue = [];
  #sent = 0;
  #received = 0;
  #onSync;

  /** @param {(bytes: number, operations: number) => void} onSync */
  constructor(onSync) {
    this.#onSync = onSync;
  }

  /** @param {() => void} action @param {unknown} [payload] */
  enqueue(action, payload) {
    this.#sent += JSON.stringify(payload ?? "").length;
    this.#queue.push(action);
  }

  /** Not a transaction: what ran before a failure stays done. */
  async sync() {
    const queue = this.#queue.splice(0);
    const sent = this.#sent;
    this.#sent = 0;
    this.#received = 0;
    await new Promise((resolve) => setTimeout(resolve));
    if (sent > PAYLOAD_CAP) throw officeError("RequestPayloadSizeLimitExceeded");
    this.#onSync(sent, queue.length);
    for (const action of queue) action();
    if (this.#received > PAYLOAD_CAP) throw officeError("ResponsePayloadSizeLimitExceeded");
  }

  /**
   * A proxy for what `locate` finds at the next sync; null makes it a null object.
   * @template T
   * @param {() => any} locate
   * @param {(act: (action: (target: any) => void) => void, target: () => any) => AnyMembers} define
   * @returns {T}
   */
  proxy(locate, define) {
    /** @type {any} */
    let target;
    /** @type {Map<string, unknown>} */
    const loaded = new Map();
    this.enqueue(() => {
      target = locate();
      loaded.set("isNullObject", target === null);
    });
    const found = () => {
      if (!target) throw officeError("ItemNotFound");
      return target;
    };
    const members = define((action) => this.enqueue(() => action(found())), found);
    /** @param {string} name */
    const property = (name) => {
      const member = members[name];
      if (member === undefined || typeof member === "function")
        throw new Error(`The fake has no property ${name}`);
      return member;
    };
    /** @param {string} names */
    const load = (names) => {
      for (const name of names.split(",").map((path) => path.trim().split("/")[0] ?? "")) {
        const { read } = property(name);
        if (!read) throw new Error(`${name} cannot be loaded`);
        this.enqueue(() => {
          if (target === null) return;
          loaded.set(name, read(target));
          if (name !== "items") this.#received += JSON.stringify(loaded.get(name) ?? null).length;
        });
      }
      return self;
    };
    const self = new Proxy(
      {},
      {
        get: (_, /** @type {string} */ name) => {
          if (name === "then") return undefined;
          if (name === "load") return load;
          if (name === "fakeTarget") return found;
          if (loaded.has(name)) return loaded.get(name);
          if (typeof members[name] === "function") return members[name];
          const child = name === "isNullObject" ? undefined : property(name).child;
          if (!child) throw officeError("PropertyNotLoaded", name);
          return child();
        },
        set: (_, /** @type {string} */ name, value) => {
          const { write } = property(name);
          if (!write) throw new Error(`${name} cannot be set`);
          this.enqueue(() => write(found(), value), value);
          return true;
        },
      },
    );
    return /** @type {T} */ (self);
  }

  /** A child whose settings are kept on what `locate` finds. @param {() => any} locate @param {AnyMembers} members @returns {Property} */
  part(locate, members) {
    return { child: () => this.proxy(locate, () => members) };
  }

  /** An item of a loaded collection, which needs no further sync. @template T @param {() => T} make */
  loadedItem(make) {
    const outer = this.#queue;
    this.#queue = [];
    const item = make();
    /** @type {{ load(names: string): void }} */ (item).load("name");
    for (const action of this.#queue) action();
    this.#queue = outer;
    return item;
  }

  /** @param {() => number} compute @returns {OfficeExtension.ClientResult<number>} */
  result(compute) {
    /** @type {number | undefined} */
    let value;
    this.enqueue(() => {
      value = compute();
    });
    return {
      get value() {
        if (value === undefined) throw officeError("ValueNotLoaded");
        return value;
      },
    };
  }
}

/**
 * Plain properties, each kept under its name on the target.
 * @template {string} Name
 * @param {Name[]} names @returns {Record<Name, Property>}
 */
export function stored(...names) {
  const entries = names.map((name) => {
    /** @type {Property} */
    const property = {
      read: (target) => target[name],
      write: (target, value) => {
        target[name] = value;
      },
    };
    return [name, property];
  });
  return Object.fromEntries(entries);
}
