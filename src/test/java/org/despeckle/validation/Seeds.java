package org.despeckle.validation;

import java.util.List;
import java.util.stream.LongStream;

/** The draws of speckle that are reported, and the separate ones on which settings are chosen. */
record Seeds(List<Long> reported, List<Long> search) {
    static final Seeds FULL = new Seeds(LongStream.rangeClosed(1, 10).boxed().toList(), List.of(101L, 102L));
    static final Seeds QUICK = new Seeds(List.of(1L, 2L), List.of(101L));
}
