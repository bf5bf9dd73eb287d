// Prints the peak resident megabytes of a process that reads one file with one contender.
import {readFileSync} from 'node:fs';
import {CONTENDERS} from './contenders.js';

const [name, file] = process.argv.slice(2);
let peak = 0;
const input = file.endsWith('.txt') ? readFileSync(file, 'utf8') : readFileSync(file).buffer;
await CONTENDERS[name].read(input);
// On Linux maxRSS starts at the parent's size, so the kernel's own high-water mark is used there.
if (process.platform === 'linux') {
  peak = Number(/VmHWM:\s*(\d+)/.exec(readFileSync('/proc/self/status', 'utf8'))[1]);
}
console.log(Math.round((peak || process.resourceUsage().maxRSS) / 1024));
