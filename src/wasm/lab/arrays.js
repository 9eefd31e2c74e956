/**
 * A plain array with the same numbers. `Array.from` takes some twenty times as long.
 * @param {Float64Array} numbers
 * @returns {number[]}
 */
export function plainArray(numbers) {
  const array = new Array(numbers.length).fill(0);
  for (let index = 0; index < numbers.length; index++) array[index] = numbers[index];
  return array;
}
