package org.despeckle.imagej;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.despeckle.filter.Filter;
import org.despeckle.filter.Filters;
import org.junit.jupiter.api.Test;

class CommandsTest {
    private static final Filter LSMV = Filters.named("lsmv");

    @Test
    void theMenuHasEveryFilter() throws IOException {
        assertThat(Files.readAllLines(Path.of("src/main/imagej/plugins.config")))
                .containsExactlyElementsOf(Filters.all().stream()
                        .map(Filter::info)
                        .map(info -> "Plugins>Despeckle>%s, \"%s (%s)...\", %s(\"%3$s\")"
                                .formatted(
                                        info.family().label(), info.name(), info.id(), FilterCommand.class.getName()))
                        .toList());
    }

    @Test
    void everyParameterIdCanBeAMacroKey() {
        assertThat(Filters.all().stream().flatMap(filter -> filter.info().parameters().stream()))
                .allSatisfy(parameter ->
                        assertThat(parameter.id()).matches("[a-z]+").isNotIn(Request.KEYS));
    }

    @Test
    void aMistypedKeyIsRefused() {
        FilterDialog.checkKeys(LSMV, "window=7 noise=[auto ] area=whole stack ");
        assertThatThrownBy(() -> FilterDialog.checkKeys(LSMV, "windw=7")).hasMessageContainingAll("windw", "window");
    }

    @Test
    void badValuesAreRefused() {
        assertThat(Request.parse(LSMV, Map.of(), false)).isEqualTo(Request.of(LSMV));
        assertThatThrownBy(() -> Request.parse(LSMV, Map.of("window", "4"), false))
                .hasMessageContaining("odd");
        assertThatThrownBy(() -> Request.parse(LSMV, Map.of("white", "0"), false))
                .hasMessageContaining("positive");
    }
}
