package io.holdfast.estimation.database;

import static org.assertj.core.api.Assertions.assertThat;

import io.quarkus.narayana.jta.QuarkusTransactionException;
import java.sql.SQLException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class OutageTest {
    /** The states are those of the appendix on error codes in PostgreSQL's manual. */
    @ParameterizedTest
    @CsvSource({
        "08006, connection_failure, true",
        "22023, invalid_parameter_value, true",
        "25006, read_only_sql_transaction, true",
        "40P01, deadlock_detected, true",
        "53100, disk_full, true",
        "54000, program_limit_exceeded, true",
        "57P01, admin_shutdown, true",
        ", no connection from the pool, true",
        "22021, character_not_in_repertoire, false",
        "23505, unique_violation, false"
    })
    void onlyBadDataIsNotWaitedOut(String state, String name, boolean passes) {
        RuntimeException failure = new IllegalStateException(new SQLException(name, state));

        assertThat(Outage.explains(failure)).isEqualTo(passes);
        assertThat(Outage.refusesData(failure)).isNotEqualTo(passes);
    }

    @Test
    void aFaultOfOurOwnIsNoOutage() {
        assertThat(Outage.explains(new IllegalStateException())).isFalse();
        assertThat(Outage.explains(new QuarkusTransactionException(new LinkageError())))
                .isFalse();
    }
}
