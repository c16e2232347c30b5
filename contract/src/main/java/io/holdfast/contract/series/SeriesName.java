package io.holdfast.contract.series;

import java.util.regex.Pattern;

/** The rule for the names of series. */
public final class SeriesName {
    private static final Pattern VALID = Pattern.compile("[A-Za-z0-9][A-Za-z0-9._-]{0,99}");

    private SeriesName() {}

    /** Whether a series can have this name. */
    public static boolean isValid(String name) {
        return VALID.matcher(name).matches();
    }
}
