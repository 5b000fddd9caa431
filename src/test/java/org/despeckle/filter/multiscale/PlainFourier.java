package org.despeckle.filter.multiscale;

import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.complex.Complex;
import org.apache.commons.math3.complex.ComplexUtils;
import org.despeckle.testing.Grid;

/** Filtering through the discrete Fourier transform, summed term by term. */
final class PlainFourier {
    private PlainFourier() {}

    /** The gain is asked for signed frequencies, in cycles per image. */
    static Grid filter(Grid g, DoubleBinaryOperator gain) {
        Complex[][] values = new Complex[g.height][g.width];
        for (int i = 0; i < g.width * g.height; i++) {
            values[i / g.width][i % g.width] = new Complex(g.at(i % g.width, i / g.width));
        }
        Complex[][] spectrum = transformAndTurn(transformAndTurn(values, -1), -1);
        for (int v = 0; v < g.height; v++) {
            for (int u = 0; u < g.width; u++) {
                spectrum[v][u] = spectrum[v][u].multiply(gain.applyAsDouble(signed(u, g.width), signed(v, g.height)));
            }
        }
        Complex[][] back = transformAndTurn(transformAndTurn(spectrum, 1), 1);
        return g.like((x, y) -> back[y][x].getReal() / (g.width * g.height));
    }

    private static int signed(int index, int length) {
        return 2 * index > length ? index - length : index;
    }

    private static Complex[][] transformAndTurn(Complex[][] rows, int sign) {
        int n = rows[0].length;
        Complex[] roots = new Complex[n];
        for (int k = 0; k < n; k++) {
            roots[k] = ComplexUtils.polar2Complex(1, sign * 2 * Math.PI * k / n);
        }
        Complex[][] out = new Complex[n][rows.length];
        for (int y = 0; y < rows.length; y++) {
            for (int k = 0; k < n; k++) {
                Complex sum = Complex.ZERO;
                for (int x = 0; x < n; x++) {
                    sum = sum.add(rows[y][x].multiply(roots[k * x % n]));
                }
                out[k][y] = sum;
            }
        }
        return out;
    }
}
