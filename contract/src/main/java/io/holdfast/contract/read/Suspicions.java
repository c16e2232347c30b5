package io.holdfast.contract.read;

import io.holdfast.contract.series.Observation.Outcome;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Watches for columns whose content belies their header, where reading on would give a wrong number. */
final class Suspicions {
    private static final Pattern SURVIVOR = Pattern.compile(
            "\\b(run[ -]?out|censored|suspended|surviv(ed|or)|withdrawn|still running|unbroken|(no|not) (fail|break))");

    private final Header header;
    private final @Nullable ColumnN columnN;
    private final int[] overlooked;

    /** The outcomes in each overlooked column that has held nothing else. */
    private final Map<Integer, Set<Outcome>> couldBeStatus = new TreeMap<>();

    private final Set<Integer> aboutOutcomes = new HashSet<>();

    Suspicions(Header header, ReadOptions options) {
        this.header = header;
        this.columnN = header.heading(Meaning.COUNT).key().equals("n") ? new ColumnN() : null;
        this.overlooked = header.has(Meaning.STATUS)
                ? new int[0]
                : header.overlooked(options).toArray();
        IntStream.of(overlooked).forEach(column -> couldBeStatus.put(column, EnumSet.noneOf(Outcome.class)));
    }

    void observe(Row row) {
        if (columnN != null) {
            columnN.observe(row.at(header.column(Meaning.COUNT)));
        }
        for (int column : overlooked) {
            if (!row.at(column).isEmpty()) {
                observe(column, row.at(column).lowerCase());
            }
        }
    }

    private void observe(int column, String text) {
        // With a column of withdrawals, a remark on them says nothing against the row's own failure.
        if (SURVIVOR.matcher(text).find() && !(header.has(Meaning.WITHDRAWN) && text.contains("withdrawn"))) {
            aboutOutcomes.add(column);
        }
        Set<Outcome> seen = couldBeStatus.get(column);
        if (seen != null) {
            Outcome outcome = text.startsWith("pass") || text.equals("ok") ? Outcome.CENSORED : Outcomes.word(text);
            if (outcome == null) {
                couldBeStatus.remove(column);
            } else {
                seen.add(outcome);
            }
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
        for (int column : overlooked) {
            if (aboutOutcomes.contains(column)
                    || couldBeStatus.getOrDefault(column, Set.of()).size() > 1) {
                faults.add(
                        header.row().number(),
                        Faults.shorten(header.row().at(column).text()),
                        "This column seems to say which units failed, but its header is not understood.",
                        "Head it status, or leave it out with the option ignore=HEADER.");
            }
        }
    }
}
