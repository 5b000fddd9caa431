package org.despeckle.io.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TableFormatTest {
    private static final Table TABLE = new Table(
            List.of("filter", "n", "psnr"),
            List.of(
                    List.of("a:x=1,y=2", 3, -1.0 / 3),
                    List.of("say \"µ\"", 10, Double.NaN),
                    List.of("same", 0, Double.POSITIVE_INFINITY)));

    private static Table cell(Object value) {
        return new Table(List.of("c"), List.of(List.of(value)));
    }

    @Test
    void csvQuotesTextAndKeepsEveryDigit() {
        assertThat(TableFormat.csv(TABLE)).isEqualTo("""
                filter,n,psnr
                "a:x=1,y=2",3,-0.3333333333333333
                "say ""µ""\",10,NaN
                same,0,Infinity
                """);
    }

    @Test
    void tabsKeepACellInItsColumn() {
        assertThat(TableFormat.tabs(TABLE)).startsWith("filter\tn\tpsnr\na:x=1,y=2\t3\t-0.3333333333333333\n");
        assertThat(TableFormat.tabs(cell("a\t=1"))).isEqualTo("c\n\"a\t=1\"\n");
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+1", "-1", "@SUM(A1)", " =1", "\tx"})
    void textNeverBecomesAFormula(String text) {
        assertThat(TableFormat.csv(cell(text))).contains("'" + text);
        assertThat(TableFormat.tabs(new Table(List.of(text), List.of()))).contains("'" + text);
    }

    @Test
    void jsonHasNullForNanAndTextForInfinity() throws IOException {
        assertThat(new ObjectMapper().readTree(TableFormat.json(TABLE)))
                .hasToString("[{\"filter\":\"a:x=1,y=2\",\"n\":3,\"psnr\":-0.3333333333333333},"
                        + "{\"filter\":\"say \\\"µ\\\"\",\"n\":10,\"psnr\":null},"
                        + "{\"filter\":\"same\",\"n\":0,\"psnr\":\"Infinity\"}]");
    }

    @Test
    void alignedPutsNumbersToTheRight() {
        assertThat(TableFormat.aligned(TABLE)).isEqualTo("""
                filter      n      psnr
                a:x=1,y=2   3   -0.3333
                say "µ"    10       NaN
                same        0  Infinity
                """);
    }

    @ParameterizedTest
    @CsvSource({
        "0,0",
        "-0.0,0",
        "255,255",
        "0.91,0.9100",
        "27.3549,27.35",
        "9.99996,10.00",
        "999.96,1000",
        "12345.6,12346",
        "0.00012345678,0.0001235",
        "-0.00001234,-1.234e-05",
        "123456789,1.235e+08"
    })
    void briefHasFourDigits(double number, String expected) {
        assertThat(TableFormat.brief(number)).isEqualTo(expected);
    }

    @Test
    void numbersOfAnySizeReadBack() {
        Random random = new Random(1);
        for (int i = 0; i < 500; i++) {
            double number = random.nextGaussian() * Math.pow(10, random.nextInt(30) - 15);
            assertThat(Double.parseDouble(TableFormat.csv(cell(number)).substring(2)))
                    .isEqualTo(number);
            assertThat(Double.parseDouble(TableFormat.brief(number))).isCloseTo(number, withinPercentage(0.05));
        }
    }

    @Test
    void refusesRaggedRowsAndOtherCells() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Table(List.of("a"), List.of(List.of(1, 2))));
        assertThatIllegalArgumentException().isThrownBy(() -> cell(List.of()));
    }
}
