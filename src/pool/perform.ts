// A task, as a worker of either host performs it.
import { keepMatrices } from './matrices';
import { failureOf, type Outcome, type Progress, type Task } from './messages';
import { TASKS } from './tasks';

export function perform(task: Task, report: (progress: Progress) => void): Outcome {
  const { id, name, inputs, wantsProgress } = task;
  const onProgress = (fraction: number): void => report({ id, fraction });
  const options = wantsProgress ? { ...(task.options as object), onProgress } : task.options;
  try {
    keepMatrices(options);
    return { value: (TASKS[name] as (...inputs: unknown[]) => unknown)(...inputs, options) };
  } catch (error) {
    return { failure: failureOf(error) };
  }
}
