/** For code that would overflow the stack when it runs. It is reported like an overflow in the compiler itself. */
export function tooLargeForStack(): RangeError {
  return new RangeError('The generated code is too large for the call stack.');
}
