package org.despeckle.filter.diffusion;

import java.util.Arrays;
import org.despeckle.filter.PlainTissue;
import org.despeckle.filter.Scene;
import org.despeckle.testing.Grid;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class NldifTest {
    @ParameterizedTest
    @EnumSource
    void equalsThePlainVersion(Scene scene) {
        scene.check("nldif", 5e-3, (g, tissue) -> new Plain(20, 0.2, 0.9, 2).apply(g, automatic(g, tissue)));
        scene.check(
                "ncd:iterations=5,step=0.25,alpha=0.6,rho=1,coherence=40",
                5e-3,
                (g, tissue) -> new Plain(5, 0.25, 0.6, 1).apply(g, 40));
    }

    private static double automatic(Grid g, PlainTissue tissue) {
        double[] gaps = Arrays.stream(tissue.values(g.like(Structure.of(g, 2)::gap)))
                .sorted()
                .toArray();
        double rank = 0.9 * (gaps.length - 1);
        int below = (int) rank;
        return gaps[below] + (rank - below) * (gaps[below + 1] - gaps[below]);
    }

    private record Structure(Grid xx, Grid xy, Grid yy) {
        static Structure of(Grid g, double rho) {
            return new Structure(
                    g.like((x, y) -> Math.pow(PlainDiffusion.dx(g, x, y), 2)).gaussian(rho),
                    g.like((x, y) -> PlainDiffusion.dx(g, x, y) * PlainDiffusion.dy(g, x, y))
                            .gaussian(rho),
                    g.like((x, y) -> Math.pow(PlainDiffusion.dy(g, x, y), 2)).gaussian(rho));
        }

        double gap(int x, int y) {
            return Math.hypot(xx.at(x, y) - yy.at(x, y), 2 * xy.at(x, y));
        }

        double angle(int x, int y) {
            return Math.atan2(2 * xy.at(x, y), xx.at(x, y) - yy.at(x, y)) / 2;
        }
    }

    private record Plain(int iterations, double step, double alpha, double rho) {
        Grid apply(Grid start, double s) {
            Grid g = start;
            for (int i = 0; i < iterations; i++) {
                g = advance(g, s);
            }
            return g;
        }

        Grid advance(Grid g, double s) {
            Structure j = Structure.of(g, rho);
            Grid across = g.like((x, y) -> alpha * (1 - Math.min(Math.pow(j.gap(x, y) / s, 2), 1)));
            Grid cos = g.like((x, y) -> Math.cos(j.angle(x, y)));
            Grid sin = g.like((x, y) -> Math.sin(j.angle(x, y)));
            Grid a = g.like((x, y) -> across.at(x, y) * Math.pow(cos.at(x, y), 2) + alpha * Math.pow(sin.at(x, y), 2));
            Grid c = g.like((x, y) -> across.at(x, y) * Math.pow(sin.at(x, y), 2) + alpha * Math.pow(cos.at(x, y), 2));
            Grid b = g.like((x, y) -> (across.at(x, y) - alpha) * cos.at(x, y) * sin.at(x, y));
            Grid bx = g.like((x, y) -> b.at(x, y) * PlainDiffusion.dx(g, x, y));
            Grid by = g.like((x, y) -> b.at(x, y) * PlainDiffusion.dy(g, x, y));
            return g.like((x, y) -> {
                double[] d = g.differences(x, y);
                double vertical = (c.at(x, y) + c.at(x, y - 1)) * d[0] + (c.at(x, y) + c.at(x, y + 1)) * d[1];
                double horizontal = (a.at(x, y) + a.at(x - 1, y)) * d[2] + (a.at(x, y) + a.at(x + 1, y)) * d[3];
                double mixed = PlainDiffusion.dx(by, x, y) + PlainDiffusion.dy(bx, x, y);
                return g.at(x, y) + step * ((vertical + horizontal) / 2 + mixed);
            });
        }
    }
}
