// Who owns what in the library's memory, and when it is freed.
/// <reference lib="esnext.disposable" preserve="true" />

/** An object in the library's memory. It outlives its handle while another borrows from it. */
export class Allocation {
    #destroy;
    #lender;
    #users = 1;

    /** @param {number} address @param {(address: number) => unknown} destroy
     * @param {Allocation} [lender] What it points into, as a ruler does into its path. */
    constructor(address, destroy, lender) {
        this.address = address;
        this.#destroy = destroy;
        this.#lender = lender;
        if (lender) lender.#users++;
    }

    release() {
        if (--this.#users > 0) return;
        this.#destroy(this.address);
        this.#lender?.release();
    }
}

/** @type {FinalizationRegistry<Allocation>} */
const forgotten = new FinalizationRegistry(allocation => allocation.release());

/** The handles made in the innermost `scope` that is running. @type {Handle[] | undefined} */
let madeInScope;

/** Throws if the handle was disposed of. @type {(handle: Handle) => Allocation} */
export let allocationOf;

/** An object that lives in the library's memory, which is freed some time after the garbage
 * collector takes the handle, or at once by `dispose`, `using` or `scope`. */
export class Handle {
    /** @type {Allocation | undefined} */
    #allocation;

    static {
        allocationOf = handle => {
            if (handle.#allocation) return handle.#allocation;
            throw new ReferenceError(`this ${handle.constructor.name} was disposed of`);
        };
    }

    /** @param {Allocation} allocation */
    constructor(allocation) {
        if (!(allocation instanceof Allocation)) throw new TypeError("Handle is only a base class");
        this.#allocation = allocation;
        forgotten.register(this, allocation, allocation);
        madeInScope?.push(this);
    }

    /** Whether it can no longer be used. @returns {boolean} */
    get disposed() {
        return !this.#allocation;
    }

    /** Frees it now. What was made from it lives on, and a second call does nothing. */
    dispose() {
        if (!this.#allocation) return;
        forgotten.unregister(this.#allocation);
        this.#allocation.release();
        this.#allocation = undefined;
    }

    [Symbol.dispose]() {
        this.dispose();
    }
}

// Where the engine has no such symbol, compilers of `using` look for this one.
if (!Symbol.dispose)
    Object.assign(Handle.prototype, { [Symbol.for("Symbol.dispose")]: Handle.prototype.dispose });

/** Wraps what the library has made, without the constructor that `Kind` offers to users.
 * @template {Handle} H
 * @param {new (...inputs: never[]) => H} Kind @param {Allocation} allocation @returns {H} */
export function adopt(Kind, allocation) {
    return /** @type {H} */ (Reflect.construct(Handle, [allocation], Kind));
}

/** The handles in a value, through any depth of arrays and plain objects.
 * @param {unknown} value @param {Set<unknown>} found Gets those too, in case of a cycle. */
function gather(value, found) {
    if (typeof value !== "object" || value === null || found.has(value)) return found;
    found.add(value);
    if (Array.isArray(value) || Object.getPrototypeOf(value) === Object.prototype)
        for (const item of Object.values(value)) gather(item, found);
    return found;
}

/** Runs `work`, then disposes of every handle that it made, even if it throws. Only those that it
 * returns are kept, alone or inside arrays and plain objects. It may not be `async`.
 * @template T @param {() => T} work @returns {T} */
export function scope(work) {
    const outer = madeInScope;
    /** @type {Handle[]} */
    const made = (madeInScope = []);
    const kept = new Set();
    try {
        const result = work();
        if (result instanceof Promise) throw new TypeError("a scope cannot wait for a promise");
        gather(result, kept);
        return result;
    } finally {
        madeInScope = outer;
        for (const handle of made)
            if (kept.has(handle)) outer?.push(handle);
            else handle.dispose();
    }
}
