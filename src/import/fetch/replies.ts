import { QrtError } from '../../model/error.js';
import { failure } from '../../platform/download/failure.js';
import type { Reply } from '../../platform/download/request.js';
import { isRobotCheck } from '../look-alikes.js';

/** Refuses a robot check, whatever status it comes with, and any status but the `expected`. */
export function refuseOtherReplies({ url, status, headers, body }: Reply, expected: readonly number[]): void {
  if (status === 202 || headers.has('x-amzn-waf-action') || isRobotCheck(body)) {
    const cause = `${url.host} answered with a robot check (status ${status}), which only a browser can pass.`;
    throw new QrtError('robot-check', cause);
  }
  if (!expected.includes(status)) throw failure(`${url.host} answered with status ${status}.`);
}
