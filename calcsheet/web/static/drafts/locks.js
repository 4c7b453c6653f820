// Only the tab that holds a draft's lock may write it. The browser frees the lock when the tab is gone.

const RELOAD_MS = 700;

export class Locks {
  /** @type {Set<string>} */
  #held = new Set();

  /**
   * Takes the lock for as long as this tab lives: undo may lead back to any document that it has had.
   * @param {string} key @param {boolean} [afterReload] The page before this one may not have let go yet.
   * @returns {Promise<boolean>}
   */
  async claim(key, afterReload = false) {
    if (this.#held.has(key)) return true;
    const options = afterReload ? { signal: AbortSignal.timeout(RELOAD_MS) } : { ifAvailable: true };
    return new Promise((resolve) => {
      const hold = (/** @type {Lock | null} */ lock) => {
        if (lock) this.#held.add(key);
        resolve(Boolean(lock));
        return lock && new Promise(() => {});
      };
      navigator.locks.request(key, options, hold).catch(() => resolve(false));
    });
  }

  /** The key of a new draft, which is this tab's own. */
  async fresh() {
    const key = crypto.randomUUID();
    await this.claim(key);
    return key;
  }

  /** The keys that other tabs hold. */
  async elsewhere() {
    const { held = [] } = await navigator.locks.query().catch(() => ({ held: [] }));
    return new Set(held.map((lock) => lock.name ?? "").filter((key) => !this.#held.has(key)));
  }

  /** Does the work unless another tab holds the key. @param {string} key @param {() => Promise<void>} work */
  async unlessElsewhere(key, work) {
    if (this.#held.has(key)) await work();
    else await navigator.locks.request(key, { ifAvailable: true }, (lock) => lock && work());
  }
}
