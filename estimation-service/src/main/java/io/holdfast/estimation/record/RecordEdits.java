package io.holdfast.estimation.record;

import io.holdfast.contract.series.SampleRecord;
import io.holdfast.estimation.database.Columns;
import io.holdfast.estimation.database.Database;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.LongSupplier;
import org.jspecify.annotations.Nullable;

/**
 * Changes to some records of any number of series, made in memory and written in three statements. Use it in the
 * transaction that holds the series' locks.
 */
public final class RecordEdits {
    /** What sending a record did. */
    public enum Effect {
        ADDED,
        REPLACED,
        UNCHANGED,
        STALE
    }

    /** The version that now has a name. It is either in the table, or among those to be inserted. */
    private static final class Current {
        /** Where a stored row lies. It cannot move while the series is locked. */
        String place = "";

        long arrival;
        byte[] digest = {};

        @Nullable
        Long version;

        @Nullable
        NewVersion unwritten;
    }

    private record Ending(String place, long until) {}

    private final Database database;
    private final Map<RecordName, Current> current = new HashMap<>();
    private final List<NewVersion> inserts = new ArrayList<>();
    private final List<Ending> endings = new ArrayList<>();

    /** Reads what is stored under the names. Only they may be edited. */
    public RecordEdits(Database database, List<RecordName> names) {
        this.database = database;
        if (names.isEmpty()) {
            return;
        }
        // The limit keeps the planner to one look-up a name, whatever its statistics say.
        String sql = """
                select wanted.number, found.*
                from unnest(?, ?, ?) with ordinality wanted(series_id, role, sample, number),
                lateral (select ctid::text as place, arrival, version, digest from record
                         where series_id = wanted.series_id and sample = wanted.sample and role = wanted.role
                           and until is null and sample <> '' limit 1) found""";
        Columns<RecordName> columns = Columns.of(names)
                .number(RecordName::seriesId)
                .text(RecordName::role)
                .text(RecordName::sample);
        database.list(sql, row -> Map.entry(names.get(row.getInt("number") - 1), read(row)), columns.values())
                .forEach(found -> current.put(found.getKey(), found.getValue()));
    }

    /** Adds or replaces a record. The suppliers are asked only if the series changes, and if the name is new. */
    public Effect put(RecordName name, SampleRecord record, LongSupplier revision, LongSupplier nextArrival) {
        Current old = current.get(name);
        if (old != null && record.isOlderThan(old.version)) {
            return Effect.STALE;
        }
        NewVersion next = new NewVersion(name, record);
        if (old != null && Arrays.equals(old.digest, next.digest)) {
            return Effect.UNCHANGED;
        }
        remove(name, revision);
        Current entry = new Current();
        next.since = revision.getAsLong();
        entry.arrival = next.arrival = old == null ? nextArrival.getAsLong() : old.arrival;
        entry.version = record.version();
        entry.digest = next.digest;
        entry.unwritten = next;
        current.put(name, entry);
        inserts.add(next);
        return old == null ? Effect.ADDED : Effect.REPLACED;
    }

    /** Takes a record out, and says whether there was one. The supplier is asked only if there was. */
    public boolean remove(RecordName name, LongSupplier revision) {
        Current old = current.remove(name);
        if (old == null) {
            return false;
        }
        if (old.unwritten == null) {
            endings.add(new Ending(old.place, revision.getAsLong()));
        } else {
            old.unwritten.until = revision.getAsLong();
        }
        return true;
    }

    /** Writes the changes. Call it once. */
    public void write() {
        if (!endings.isEmpty()) {
            database.run(
                    "update record set until = ended.until from unnest(?::tid[], ?) ended(place, until)"
                            + " where record.ctid = ended.place",
                    Columns.of(endings)
                            .text(Ending::place)
                            .number(Ending::until)
                            .values());
        }
        if (!inserts.isEmpty()) {
            insert();
        }
    }

    private void insert() {
        String sql = """
                insert into record (series_id, since, until, arrival, tested_second, tested_nano, role, sample,
                                    units, version, digest, observations)
                select * from unnest(?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";
        database.run(
                sql,
                Columns.of(inserts)
                        .number(row -> row.name.seriesId())
                        .number(row -> row.since)
                        .optionalNumber(row -> row.until)
                        .number(row -> row.arrival)
                        .number(row -> row.position().second())
                        .number(row -> row.position().nano())
                        .text(row -> row.name.role())
                        .text(row -> row.name.sample())
                        .optionalNumber(row -> row.record.units())
                        .optionalNumber(row -> row.record.version())
                        .bytes(row -> row.digest)
                        .bytes(row -> row.observations)
                        .values());
    }

    private static Current read(ResultSet row) throws SQLException {
        Current stored = new Current();
        stored.place = row.getString("place");
        stored.arrival = row.getLong("arrival");
        stored.version = row.getObject("version", Long.class);
        stored.digest = row.getBytes("digest");
        return stored;
    }
}
