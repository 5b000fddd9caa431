package org.despeckle.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class GridTest {
    private final Grid grid = new Grid(
            List.of("Name", "Edges (β)"),
            List.of(
                    List.of("[a]_b|c\n<i>&", Cell.summary(-1, -3).boldIf(true)),
                    List.of("\\x{5%}~^#$--", Double.POSITIVE_INFINITY)));

    @Test
    void markdownKeepsTextAsText() {
        assertThat(grid.markdown()).isEqualTo("""
                | Name | Edges (β) |
                | :-- | --: |
                | \\[a\\]\\_b\\|c \\<i\\>\\& | **−2.000 ± 1.414** |
                | \\\\x{5%}\\~^#\\$-- | ∞ |
                """);
    }

    @Test
    void latexKeepsTextAsText() {
        assertThat(grid.latex()).isEqualTo("""
                \\begin{tabular}{lr}
                \\hline
                Name & Edges ($\\beta$) \\\\
                \\hline
                {[}a]\\_b$|$c $<$i$>$\\& & \\textbf{$-$2.000 $\\pm$ 1.414} \\\\
                \\textbackslash{}x\\{5\\%\\}\\textasciitilde{}\\textasciicircum{}\\#\\$-{}- & $\\infty$ \\\\
                \\hline
                \\end{tabular}
                """);
    }

    @Test
    void aSummaryTellsWhatItLeftOut() {
        assertThat(Cell.summary(10, 20, Double.NaN, Double.POSITIVE_INFINITY).text())
                .isEqualTo("15.00 ± 7.07 (n = 2)");
        assertThat(Cell.summary(Double.POSITIVE_INFINITY).text()).isEqualTo("∞");
        assertThat(Cell.summary(Double.NaN).text()).isEqualTo("–");
        assertThat(Cell.summary(0.5).text()).isEqualTo("0.5000");
    }
}
