// The entry of a Web Worker.
import type { Task } from './messages';
import { perform } from './perform';

self.onmessage = ({ data }: MessageEvent<Task>) => {
  self.postMessage(perform(data, (progress) => self.postMessage(progress)));
};
