// Counting a plain object's keys takes linear time, and a count goes stale when JavaScript code changes the object. So
// a count is kept only until such code may have run.
import { runUnlessSuperseded, type Main } from '../runtime/launch';
import type { Value } from '../runtime/value';
import { MapView } from './MapView';
import { view } from './views';

let epoch = 0;
let isInMain = false;

/** Called where control may have come from JavaScript code. */
export function recountMaps(): void {
  if (!isInMain) epoch++;
}

export function sizeOf(map: Value): number {
  const viewed = view(map);
  return viewed instanceof MapView ? viewed.sizeAsOf(epoch) : viewed.size();
}

/** Runs a class's `main` once its module has loaded, unless another with a `main` loads after it. */
export function launchLast(main: Main): void {
  runUnlessSuperseded((args) => {
    epoch++;
    isInMain = true;
    try {
      main(args);
    } finally {
      isInMain = false;
    }
  });
}
