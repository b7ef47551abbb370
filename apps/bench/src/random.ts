/** Numbers from 0 up to 1, by Lehmer's generator. */
export function randomOf(seed: number): () => number {
  const modulus = 2 ** 31 - 1;
  let state = 1 + ((Math.abs(Math.trunc(seed)) * 7919 + 104729) % (modulus - 1));
  return () => {
    state = (state * 48271) % modulus;
    return (state - 1) / (modulus - 1);
  };
}
