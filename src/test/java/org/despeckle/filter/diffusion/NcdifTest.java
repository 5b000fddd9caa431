package org.despeckle.filter.diffusion;

import java.util.Arrays;
import org.apache.commons.math3.complex.Complex;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NcdifTest {
    private static final int[][] NEIGHBOURS = {{0, -1}, {0, 1}, {-1, 0}, {1, 0}};

    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("ncdif", 5e-3, new Plain(20, 0.2, 0.10472, 2, 10)::apply);
        scene.check(
                "ncdif:iterations=5,step=0.1,theta=0.25,kmin=5,kmax=28", 5e-3, new Plain(5, 0.1, 0.25, 5, 28)::apply);
    }

    private record Field(Grid re, Grid im) {
        Complex at(int x, int y) {
            return new Complex(re.at(x, y), im.at(x, y));
        }
    }

    private record Plain(int iterations, double step, double theta, double kmin, double kmax) {
        Grid apply(Grid g, PlainTissue tissue) {
            Field u = new Field(g, g.like((x, y) -> 0));
            for (int i = 0; i < iterations; i++) {
                Field before = u;
                Field c = coefficient(u, tissue);
                u = new Field(
                        g.like((x, y) -> next(before, c, x, y).getReal()),
                        g.like((x, y) -> next(before, c, x, y).getImaginary()));
            }
            return u.re;
        }

        Field coefficient(Field u, PlainTissue tissue) {
            Grid p = u.re.gaussian(2);
            double min = Arrays.stream(tissue.values(p)).min().orElseThrow();
            double max = Arrays.stream(tissue.values(p)).max().orElseThrow();
            Grid divisor = p.like((x, y) -> {
                double k = kmax + (kmin - kmax) * (p.at(x, y) - min) / (max - min);
                return 1 + Math.pow(u.im.at(x, y) / (k * theta), 2);
            });
            return new Field(
                    p.like((x, y) -> Math.cos(theta) / divisor.at(x, y)),
                    p.like((x, y) -> Math.sin(theta) / divisor.at(x, y)));
        }

        Complex next(Field u, Field c, int x, int y) {
            Complex sum = u.at(x, y);
            for (int[] n : NEIGHBOURS) {
                Complex d = u.at(x + n[0], y + n[1]).subtract(u.at(x, y));
                sum = sum.add(
                        c.at(x, y).add(c.at(x + n[0], y + n[1])).multiply(d).multiply(step / 2));
            }
            return sum;
        }
    }
}
