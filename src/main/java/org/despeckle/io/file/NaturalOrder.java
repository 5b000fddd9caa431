package org.despeckle.io.file;

import java.math.BigInteger;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Orders names as people do, the same in every locale: scan2 before scan10, whatever the case. Internal. */
public final class NaturalOrder {
    public static final Comparator<String> NAMES = Comparator.<String, String>comparing(
                    name -> name, NaturalOrder::compare)
            .thenComparing(Comparator.naturalOrder());
    public static final Comparator<Path> PATHS = Comparator.comparing(Path::toString, NAMES);

    private static final Pattern PIECE = Pattern.compile("(\\d+)|\\D");

    private NaturalOrder() {}

    private static int compare(String first, String second) {
        Matcher a = PIECE.matcher(first);
        Matcher b = PIECE.matcher(second);
        while (true) {
            boolean moreOfA = a.find();
            boolean moreOfB = b.find();
            if (!moreOfA || !moreOfB) {
                return Boolean.compare(moreOfA, moreOfB);
            }
            int order = a.group(1) != null && b.group(1) != null
                    ? new BigInteger(a.group()).compareTo(new BigInteger(b.group()))
                    : a.group().compareToIgnoreCase(b.group());
            if (order != 0) {
                return order;
            }
        }
    }
}
