// A group starts and stops its members by calling them, and groups may be nested to any depth. So now
// and then such a call takes a fresh stack. The caller counts for itself, since a wrapper would use up
// two of the ten frames of a member's stack trace.
const MAX_NESTING = 50;
let nesting = 0;

/** Whether the caller may go on, and then must call `leaveNested`. If not, `retry` is run later. */
export function enterNested(retry: () => void): boolean {
  if (nesting === MAX_NESTING) {
    Promise.resolve().then(retry);
    return false;
  }
  nesting++;
  return true;
}

export function leaveNested(): void {
  nesting--;
}
