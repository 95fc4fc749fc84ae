// Keeps a tab's last result in the browser, so that a reload finds it. Without storage, nothing is kept.

const STORE = "results";
const TAB_KEY = "holdfast-tab";
const KEEP_MILLISECONDS = 24 * 60 * 60 * 1000;

/**
 * @param {(store: IDBObjectStore) => IDBRequest} ask
 * @returns {Promise<any>} its answer, once all is written
 */
function transact(ask) {
  return new Promise((resolve, reject) => {
    const opening = indexedDB.open("holdfast");
    opening.onupgradeneeded = () => opening.result.createObjectStore(STORE);
    opening.onerror = () => reject(opening.error);
    opening.onsuccess = () => {
      const transaction = opening.result.transaction(STORE, "readwrite");
      transaction.onabort = () => reject(transaction.error);
      const request = ask(transaction.objectStore(STORE));
      transaction.oncomplete = () => resolve(request.result);
      opening.result.close();
    };
  });
}

const tabKey = () => Number(sessionStorage.getItem(TAB_KEY));

/** @param {object} state */
export async function remember(state) {
  try {
    // The key is the time of writing, by which the results of closed tabs are swept away.
    const [old, key] = [tabKey(), Date.now() + Math.random()];
    await transact((store) => {
      store.delete(old);
      return store.put(state, key);
    });
    sessionStorage.setItem(TAB_KEY, String(key));
  } catch (error) {
    console.warn("The result will not outlast a reload.", error);
  }
}

/** @returns {Promise<any>} what this tab last remembered, if anything */
export function recall() {
  return Promise.resolve()
    .then(tabKey)
    .then((key) =>
      transact((store) => {
        store.delete(IDBKeyRange.upperBound(Date.now() - KEEP_MILLISECONDS));
        return store.get(key);
      }),
    )
    .catch(() => undefined);
}
