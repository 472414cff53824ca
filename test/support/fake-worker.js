import { expose } from 'comlink';

/** One end of a channel whose messages take `delay()` milliseconds of the test's clock. */
class Port extends EventTarget {
  isOpen = true;

  postMessage(message, transfer) {
    const data = structuredClone(message, { transfer });
    setTimeout(() => {
      if (this.other.isOpen) this.other.dispatchEvent(new MessageEvent('message', { data }));
    }, this.delay());
  }
}

/** A Worker class that runs `serveTask` in this thread, and lists its instances in `started`. */
export function fakeWorkerClass(serveTask, delay = () => 0) {
  return class FakeWorker extends Port {
    static started = [];

    constructor() {
      super();
      const inside = Object.assign(new Port(), { other: this, delay });
      Object.assign(this, { other: inside, delay });
      expose(serveTask, inside);
      FakeWorker.started.push(this);
    }

    terminate() {
      this.isOpen = this.other.isOpen = false;
    }
  };
}
