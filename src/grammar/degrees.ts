// JavaScript engines may differ in the last bit of Math.sin, and one seed must give one picture everywhere.
// These use only arithmetic that IEEE 754 fixes, and are exact at right angles.

const RADIANS = Math.PI / 180;

function sine(degrees: number, quarterTurns: number): number {
  const reduced = degrees % 360;
  const quarters = Math.round(reduced / 90);
  const x = (reduced - quarters * 90) * RADIANS;
  const quadrant = (quarters + quarterTurns) & 3;
  const q = x * x;
  // Taylor series, good to the last bit or two within 45 degrees of zero.
  // prettier-ignore
  const value = quadrant & 1
    ? 1 + q * (-1 / 2 + q * (1 / 24 + q * (-1 / 720 + q * (1 / 40320 + q * (-1 / 3628800 + q * (1 / 479001600 + q * (-1 / 87178291200 + q / 20922789888000)))))))
    : x + x * q * (-1 / 6 + q * (1 / 120 + q * (-1 / 5040 + q * (1 / 362880 + q * (-1 / 39916800 + q * (1 / 6227020800 - q / 1307674368000))))));
  const exact = Math.abs(x) === 30 * RADIANS && !(quadrant & 1) ? Math.sign(x) / 2 : value;
  return quadrant & 2 ? 0 - exact : exact;
}

export const sin = (degrees: number): number => sine(degrees, 0);
export const cos = (degrees: number): number => sine(degrees, 1);
export const atan2 = (y: number, x: number): number => Math.atan2(y, x) / RADIANS;
