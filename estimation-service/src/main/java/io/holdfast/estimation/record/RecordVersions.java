package io.holdfast.estimation.record;

import io.holdfast.core.model.Role;
import io.holdfast.estimation.database.Database;
import io.holdfast.estimation.series.Revision;
import jakarta.inject.Singleton;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Reads records as they were at a revision. The past is never rewritten, so no two reads need share a transaction. */
@Singleton
public final class RecordVersions {
    private static final String SELECT = "select " + StoredRecord.COLUMNS + " from record where series_id = ?";
    /** A condition that is always true, such as {@code arrival > 0}, picks an index. The schema says why. */
    private static final String CURRENT = SELECT + " and since <= ? and until is null and arrival > 0";

    private static final String SUPERSEDED = SELECT + " and since <= ? and until > ?";
    private static final String POSITION = "(tested_second, tested_nano, arrival)";
    private static final String OLDEST_FIRST = " order by tested_second, tested_nano, arrival limit ?";
    private static final String NEWEST_FIRST = " order by tested_second desc, tested_nano desc, arrival desc limit ?";

    private static final int ROWS_AT_ONCE = 500;
    /** A reader that may stop early should not have fetched much. */
    private static final int ROWS_AT_ONCE_FOR_PAGES = 32;

    /** Takes records in order, for as long as it answers true. */
    @FunctionalInterface
    public interface Taker {
        /** Is asked before a record's observations are fetched. */
        default boolean hasRoomFor(int mostObservations) {
            return true;
        }

        boolean take(StoredRecord stored);
    }

    private final Database database;

    RecordVersions(Database database) {
        this.database = database;
    }

    /** Visits every record of a revision, in no order. */
    public void all(Revision revision, Consumer<StoredRecord> visitor) {
        long id = revision.seriesId();
        long number = revision.number();
        visit(CURRENT + " union all " + SUPERSEDED, visitor, id, number, id, number, number);
    }

    /** Visits the versions that entered after one revision and were still there at a later one. */
    public void entered(long seriesId, long earlier, long later, Consumer<StoredRecord> visitor) {
        String sql = SELECT + " and since > 0 and since > ? and since <= ? and (until is null or until > ?)";
        visit(sql, visitor, seriesId, earlier, later, later);
    }

    /** Visits the versions that were there at one revision and had left by a later one. */
    public void left(long seriesId, long earlier, long later, Consumer<StoredRecord> visitor) {
        visit(SELECT + " and until > ? and until <= ? and since <= ?", visitor, seriesId, earlier, later, earlier);
    }

    /** Visits a side's records at or before a position, newest first. */
    public void backFrom(Revision revision, Role role, Position last, long limit, Consumer<StoredRecord> visitor) {
        String sql = ordered(" and role = ? and " + POSITION + " <= (?, ?, ?)", NEWEST_FIRST);
        visit(sql, visitor, values(revision, role, last, List.of(), limit));
    }

    /**
     * Visits a side's records after a position, oldest first, until the taker answers false.
     *
     * @param sample the only name to visit, or null for all
     */
    public void onFrom(Revision revision, Role role, Position after, @Nullable String sample, long limit, Taker taker) {
        String named = sample == null ? "" : " and sample = ? and sample <> ''";
        database.scan(
                ordered(" and role = ? and " + POSITION + " > (?, ?, ?)" + named, OLDEST_FIRST),
                ROWS_AT_ONCE_FOR_PAGES,
                row -> taker.hasRoomFor(StoredRecord.mostObservations(row)) && taker.take(StoredRecord.read(row)),
                values(revision, role, after, sample == null ? List.of() : List.of(sample), limit));
    }

    private static String ordered(String condition, String order) {
        return "(" + CURRENT + condition + order + ") union all (" + SUPERSEDED + condition + order + ")" + order;
    }

    private static Object[] values(Revision revision, Role role, Position position, List<Object> more, long limit) {
        List<Object> condition =
                new ArrayList<>(List.of(role.toString(), position.second(), position.nano(), position.arrival()));
        condition.addAll(more);
        condition.add(limit);
        List<Object> values = new ArrayList<>(List.of(revision.seriesId(), revision.number()));
        values.addAll(condition);
        values.addAll(List.of(revision.seriesId(), revision.number(), revision.number()));
        values.addAll(condition);
        values.add(limit);
        return values.toArray();
    }

    private void visit(String sql, Consumer<StoredRecord> visitor, Object... values) {
        database.scan(
                sql,
                ROWS_AT_ONCE,
                row -> {
                    visitor.accept(StoredRecord.read(row));
                    return true;
                },
                values);
    }
}
