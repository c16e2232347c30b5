package io.holdfast.core.internal.numerics;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;

/**
 * A smooth function as a polynomial of degree 7 on each sixteenth of a unit. That is exact to rounding while no
 * singularity lies within about 1.5 of the range, and quicker than a formula whose steps each wait for the last.
 */
public final class Tabulated {
    private static final int PIECES_A_UNIT = 16;
    private static final int TERMS = 8;

    /** Chebyshev's, within a piece. */
    private static final double[] NODES = IntStream.range(0, TERMS)
            .mapToDouble(k -> (1 - Math.cos(Math.PI * (k + 0.5) / TERMS)) / 2)
            .toArray();

    private final int from;

    /** Newton's divided differences, piece after piece. */
    private final double[] differences;

    /** The function from one whole number up to, and not including, another. */
    public Tabulated(int from, int to, DoubleUnaryOperator function) {
        this.from = from;
        differences = new double[(to - from) * PIECES_A_UNIT * TERMS];
        for (int piece = 0; piece * TERMS < differences.length; piece++) {
            int start = piece * TERMS;
            for (int k = 0; k < TERMS; k++) {
                differences[start + k] = function.applyAsDouble(from + (piece + NODES[k]) / PIECES_A_UNIT);
            }
            for (int order = 1; order < TERMS; order++) {
                for (int k = TERMS - 1; k >= order; k--) {
                    differences[start + k] =
                            (differences[start + k] - differences[start + k - 1]) / (NODES[k] - NODES[k - order]);
                }
            }
        }
    }

    /** The value at a point within the range. */
    public double at(double x) {
        double floor = Math.floor(x * PIECES_A_UNIT);
        double within = x * PIECES_A_UNIT - floor;
        int start = ((int) floor - from * PIECES_A_UNIT) * TERMS;
        double value = differences[start + TERMS - 1];
        for (int k = TERMS - 2; k >= 0; k--) {
            value = value * (within - NODES[k]) + differences[start + k];
        }
        return value;
    }
}
