import { EigenvalueDecomposition, Matrix } from "ml-matrix";
import { normal, type Random } from "@/lib/stats/random";
import { addScaled, DIMENSIONS, normalise } from "./vectors";

/** Row `r` has the entries from `ends[r - 1]` up to `ends[r]`. */
export interface Sparse {
  width: number;
  ends: number[];
  columns: number[];
  values: number[];
}

const POWER_STEPS = 1;

/** The matrix times a dense one, or with `transposed` its transpose. Dense ones have DIMENSIONS columns. */
function times({ width, ends, columns, values }: Sparse, dense: Float32Array, transposed = false) {
  const product = new Float32Array((transposed ? width : ends.length) * DIMENSIONS);
  for (let row = 0, at = 0; row < ends.length; row++) {
    for (; at < ends[row]; at++) {
      if (transposed) addScaled(product, columns[at] * DIMENSIONS, dense, row * DIMENSIONS, values[at]);
      else addScaled(product, row * DIMENSIONS, dense, columns[at] * DIMENSIONS, values[at]);
    }
  }
  return product;
}

/** Turns a dense matrix onto its principal axes, each scaled to its singular value to this power. */
function rescaled(dense: Float32Array, power: number): Float32Array {
  const gram = Array.from({ length: DIMENSIONS }, () => new Float64Array(DIMENSIONS));
  for (let row = 0; row < dense.length; row += DIMENSIONS)
    for (let i = 0; i < DIMENSIONS; i++)
      for (let j = i; j < DIMENSIONS; j++) gram[i][j] += dense[row + i] * dense[row + j];
  const symmetric = new Matrix(gram.map((_, i) => gram.map((_, j) => gram[Math.min(i, j)][Math.max(i, j)])));
  const { realEigenvalues: squares, eigenvectorMatrix: axes } = new EigenvalueDecomposition(symmetric, {
    assumeSymmetric: true,
  });
  const least = 1e-9 * Math.max(...squares);
  const turn = Float32Array.from({ length: DIMENSIONS ** 2 }, (_, at) => {
    const axis = at % DIMENSIONS;
    return squares[axis] > least
      ? axes.get(Math.floor(at / DIMENSIONS), axis) * squares[axis] ** ((power - 1) / 2)
      : 0;
  });
  const turned = new Float32Array(dense.length);
  for (let row = 0; row < dense.length; row += DIMENSIONS)
    for (let i = 0; i < DIMENSIONS; i++) addScaled(turned, row, turn, i * DIMENSIONS, dense[row + i]);
  return turned;
}

/** A vector of length 1 for each row, by randomised SVD (Halko, Martinsson and Tropp, 2011). */
export function factorise(matrix: Sparse, random: Random): Float32Array {
  let basis = times(
    matrix,
    Float32Array.from({ length: matrix.ends.length * DIMENSIONS }, () => normal(random)),
    true,
  );
  for (let step = 0; step < POWER_STEPS; step++)
    basis = times(matrix, times(matrix, rescaled(basis, 0)), true);
  // With their singular values nearly left out, the few largest axes do not make every word look alike.
  const vectors = rescaled(times(matrix, rescaled(basis, 0)), 0.2);
  for (let row = 0; row < vectors.length; row += DIMENSIONS) normalise(vectors, row);
  return vectors;
}
