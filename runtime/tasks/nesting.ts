// A group starts and stops its members by calling them, and groups may be nested to any depth. So now
// and then such a call takes a fresh stack. The caller counts for itself, since a wrapper would use up
// two of the ten frames of a member's stack trace.
const MAX_NESTING = 50;
let nesting = 0;

/** Whether the caller may go on, and then must call `leaveNested`. If not, it tries `onFreshStack`. */
export function enterNested(): boolean {
  if (nesting === MAX_NESTING) return false;
  nesting++;
  return true;
}

export function onFreshStack(job: () => void): void {
  Promise.resolve().then(job);
}

export function leaveNested(): void {
  nesting--;
}
