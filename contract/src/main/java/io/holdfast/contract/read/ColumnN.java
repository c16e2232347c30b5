package io.holdfast.contract.read;

import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches a column headed n. Some tools put a count there, others a specimen's number or its cycles to failure. */
final class ColumnN {
    private static final int STEPS_THAT_SHOW_NUMBERING = 3;
    private static final Pattern SMALL = Pattern.compile("\\d{1,3}([.,]0{1,2})?");

    private int first;
    private int last;
    private int steps;
    private int stepsOfOne;
    private boolean onlyRisesAndRestarts = true;
    private boolean large;

    void observe(Cell cell) {
        if (!SMALL.matcher(cell.text()).matches()) {
            large |= Numbers.looksLikeOne(cell);
            return;
        }
        int number = Integer.parseInt(cell.text().split("[.,]", 2)[0]);
        if (last == 0) {
            first = number;
        } else {
            steps++;
            stepsOfOne += number == last + 1 ? 1 : 0;
            onlyRisesAndRestarts &= number > last || (number < last && number <= first);
        }
        last = number;
    }

    /** Why the column may not hold counts, or null. */
    @Nullable
    String doubt() {
        if (onlyRisesAndRestarts && stepsOfOne >= STEPS_THAT_SHOW_NUMBERING && 2 * stepsOfOne >= steps) {
            return "This column runs 1, 2, 3 and on, so it may number the rows and not count units.";
        }
        return large ? "This column reaches 1,000 or more, so it may hold cycles and not count units." : null;
    }
}
