package io.holdfast.contract.read;

import io.holdfast.contract.series.Observation.Outcome;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Watches for columns whose content belies their header, where reading on would give a wrong number. */
final class Suspicions {
    private static final Pattern SURVIVOR = Pattern.compile(
            "\\b(run[ -]?out|censored|suspended|surviv(ed|or)|withdrawn|still running|unbroken|(no|not) (fail|break))");

    private final Header header;
    private final @Nullable ColumnN columnN;
    private final List<Overlooked> overlooked;

    Suspicions(Header header, ReadOptions options) {
        this.header = header;
        this.columnN = header.heading(Meaning.COUNT).key().equals("n") ? new ColumnN() : null;
        this.overlooked = header.has(Meaning.STATUS)
                ? List.of()
                : header.overlooked(options).mapToObj(Overlooked::new).toList();
    }

    void observe(Row row) {
        for (Overlooked one : overlooked) {
            if (!row.at(one.column).isEmpty()) {
                one.observe(row.at(one.column).lowerCase());
            }
        }
    }

    void observeCount(long count) {
        if (columnN != null) {
            columnN.observe(count);
        }
    }

    void raise(Faults faults) {
        String doubt = columnN == null ? null : columnN.doubt();
        if (doubt != null) {
            faults.add(
                    header.row().number(),
                    Faults.shorten(header.heading(Meaning.COUNT).text()),
                    doubt,
                    "Head it count, or leave it out with the option ignore=n.");
        }
        for (Overlooked one : overlooked) {
            if (one.saysWhichFailed()) {
                faults.add(
                        header.row().number(),
                        Faults.shorten(header.row().at(one.column).text()),
                        "This column seems to say which units failed, but its header is not understood.",
                        "Head it status, or leave it out with the option ignore=HEADER.");
            }
        }
    }

    /** A column that is not read, in a table with no status. */
    private final class Overlooked {
        private final int column;
        private final Set<Outcome> outcomes = EnumSet.noneOf(Outcome.class);
        private boolean onlyOutcomes = true;
        private boolean namesSurvivor;

        Overlooked(int column) {
            this.column = column;
        }

        void observe(String text) {
            // With a column of withdrawals, a remark on them says nothing against the row's own failure.
            namesSurvivor |=
                    SURVIVOR.matcher(text).find() && !(header.has(Meaning.WITHDRAWN) && text.contains("withdrawn"));
            Outcome outcome = Outcomes.hint(text);
            if (outcome == null) {
                onlyOutcomes = false;
            } else {
                outcomes.add(outcome);
            }
        }

        boolean saysWhichFailed() {
            return namesSurvivor || (onlyOutcomes && outcomes.size() > 1);
        }
    }
}
