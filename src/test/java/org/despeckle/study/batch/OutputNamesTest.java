package org.despeckle.study.batch;

import static org.assertj.core.api.Assertions.assertThat;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutputNamesTest {
    @Test
    void plainNamesStayAndAwkwardOnesAreMended() {
        assertThat(OutputNames.distinct(List.of("a.png", "a.tif", "A.PNG", "x/a%d.png", "x_a_d.png", "..", "nul")))
                .containsExactly("a.png", "a.tif", "A.PNG-2", "x_a_d.png", "x_a_d.png-2", "__", "_nul");
    }

    @Test
    void noTwoImagesShareANameOnACaseBlindDisk() {
        Random random = new Random(1);
        List<String> pieces =
                List.of("a", "A", "/", "_", ".png", ".PNG", ".tif", "-2", "é", "e\u0301", "ü".repeat(150));
        List<String> texts = Stream.generate(() ->
                        random.ints(3, 0, pieces.size()).mapToObj(pieces::get).collect(Collectors.joining()))
                .limit(400)
                .toList();
        assertThat(OutputNames.distinct(texts).stream()
                        .flatMap(stem ->
                                OutputNames.EXTENSIONS.stream().map(extension -> OutputNames.name(stem, extension)))
                        .map(name ->
                                Normalizer.normalize(name, Normalizer.Form.NFD).toLowerCase(Locale.ROOT)))
                .doesNotHaveDuplicates()
                .allMatch(name -> !name.contains("/"));
    }
}
