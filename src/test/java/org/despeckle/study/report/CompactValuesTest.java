package org.despeckle.study.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CompactValuesTest {
    @Test
    void isACopyThatKeepsItsOwnOrder() {
        Map<String, Double> source = new LinkedHashMap<>();
        source.put("psnr", 30.5);
        source.put("beta", Double.NaN);
        Map<String, Double> first = new CompactValues(source);
        assertThat(first).isEqualTo(source).hasSameHashCodeAs(source).doesNotContainKey("ssim");

        source.remove("psnr");
        source.put("psnr", 20.0);
        Map<String, Double> second = new CompactValues(source);
        assertThat(first).containsExactly(Map.entry("psnr", 30.5), Map.entry("beta", Double.NaN));
        assertThat(second).containsExactly(Map.entry("beta", Double.NaN), Map.entry("psnr", 20.0));
        assertThat(second.getOrDefault("ssim", -1.0)).isEqualTo(-1.0);
    }
}
