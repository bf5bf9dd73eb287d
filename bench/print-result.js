import {readFileSync} from 'node:fs';

function readPeakKilobytes() {
  // On Linux maxRSS starts at the parent's size, so the kernel's own high-water mark is used there.
  return process.platform === 'linux'
    ? Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1])
    : process.resourceUsage().maxRSS;
}

/** Prints a run's figures for bench.js, which checks `count` to see that the work was done. */
export function printResult(count, figures) {
  console.log(JSON.stringify({count, ...figures, 'peak MB': readPeakKilobytes() / 1024}));
}
