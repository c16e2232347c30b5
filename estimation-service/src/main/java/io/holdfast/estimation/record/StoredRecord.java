package io.holdfast.estimation.record;

import io.holdfast.contract.series.SampleRecord;
import io.holdfast.core.model.Role;
import java.sql.PreparedStatement;
import java.sql.ResultSet;
import java.sql.SQLException;

/** One version of a record, and where it stands in its side. */
public record StoredRecord(Position position, SampleRecord record) {
    /** The driver holds a whole fetch of rows, so large observations are left out of it, and read one at a time. */
    static final String COLUMNS = "role, sample, tested_second, tested_nano, arrival, units, version,"
            + " case when octet_length(observations) <= 32768 then observations end, series_id, since,"
            + " octet_length(observations)";

    static StoredRecord read(ResultSet row) throws SQLException {
        Position position = new Position(row.getLong(3), row.getInt(4), row.getLong(5));
        return new StoredRecord(
                position,
                new SampleRecord(
                        row.getString(1).equals(Role.STRENGTH.toString()) ? Role.STRENGTH : Role.STRESS,
                        row.getString(2),
                        row.getObject(6, Long.class),
                        position.testedAt(),
                        row.getObject(7, Long.class),
                        ObservationBytes.read(observations(row))));
    }

    /** How many observations the row can hold, which is known before they are fetched. */
    static int mostObservations(ResultSet row) throws SQLException {
        return row.getInt(11) / ObservationBytes.LEAST_BYTES;
    }

    private static byte[] observations(ResultSet row) throws SQLException {
        byte[] small = row.getBytes(8);
        if (small != null) {
            return small;
        }
        String sql = "select observations from record where (series_id, since, arrival) = (?, ?, ?) and since > 0";
        // On the same connection, since waiting for a second one could drain the pool.
        try (PreparedStatement query = row.getStatement().getConnection().prepareStatement(sql)) {
            query.setLong(1, row.getLong(9));
            query.setLong(2, row.getLong(10));
            query.setLong(3, row.getLong(5));
            try (ResultSet large = query.executeQuery()) {
                large.next();
                return large.getBytes(1);
            }
        }
    }

    /** The record as the statistics take it. */
    public PlacedSample toSample() {
        return new PlacedSample(record.role(), position, record.toSample());
    }
}
