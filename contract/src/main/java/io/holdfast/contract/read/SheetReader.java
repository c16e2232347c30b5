package io.holdfast.contract.read;

import io.holdfast.contract.series.Observation;
import io.holdfast.contract.series.Observation.Outcome;
import io.holdfast.core.model.Role;
import java.time.Instant;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the rows under one header into observations of samples. */
final class SheetReader {
    private final Sheet sheet;
    private final Header header;
    private final ReadOptions options;
    private final TableRecords table;
    private final Faults faults;
    private final List<Meaning> valueColumns;
    private final RowFilter filter;
    private final Suspicions suspicions;
    private final Numbers numbers;
    private final Dates dates;
    private final Outcomes outcomes;
    private final Set<String> asked = new HashSet<>();

    SheetReader(Sheet sheet, Header header, ReadOptions options, TableRecords table, Faults faults) {
        this.sheet = sheet;
        this.header = header;
        this.options = options;
        this.table = table;
        this.faults = faults;
        this.valueColumns = header.values();
        this.filter = new RowFilter(header, sheet.delimiter(), options);
        this.suspicions = new Suspicions(header, options);
        this.numbers = new Numbers(options.decimal(), sheet.delimiter(), visitor -> survey(valueColumns, visitor));
        this.dates = new Dates(options, visitor -> survey(List.of(Meaning.TESTED_AT), visitor));
        this.outcomes = new Outcomes(header.heading(Meaning.STATUS), options.one());
    }

    void read() {
        if (header.has(Meaning.VALUE) && !header.has(Meaning.ROLE) && roleOfSheet() == null) {
            throw Faults.fatal(
                    422,
                    header.row().number(),
                    "The table does not say whether its values are strengths or stresses.",
                    "Add a column headed role, or give the option role=strength or the option role=stress.");
        }
        valueColumns.forEach(column ->
                table.measuredIn(header.heading(column).remark(), header.row().number()));
        sheet.scan(row -> {
            RowFilter.Kind kind = filter.classify(row);
            if (kind == RowFilter.Kind.UNITS) {
                filter.units(row).forEach(unit -> table.measuredIn(unit, row.number()));
            } else if (kind == RowFilter.Kind.RESULTS) {
                suspicions.observe(row);
                readRow(row);
            }
            return true;
        });
        suspicions.raise(faults);
        refuseMergedCells();
        table.ignored(filter.unnamedColumns());
        table.decimalMarks(numbers.marksUsed());
        Stream.of(filter.notes(), numbers.notes(), dates.notes(), outcomes.notes(), sheet.notes())
                .forEach(notes -> notes.forEach(table::note));
    }

    /** Only the first of merged cells holds the text, and in these columns an empty cell has a meaning. */
    private void refuseMergedCells() {
        for (Meaning meaning : List.of(Meaning.STATUS, Meaning.COUNT, Meaning.WITHDRAWN)) {
            int row = sheet.lastMergeDown(header.column(meaning));
            if (row > header.row().number()) {
                faults.add(
                        row,
                        place(meaning),
                        "The cell is merged with those below it.",
                        "Unmerge them, and fill in each row.");
            }
        }
    }

    private void survey(List<Meaning> columns, Consumer<Cell> visitor) {
        sheet.scan(row -> {
            if (row.number() > header.row().number()) {
                columns.forEach(meaning -> visitor.accept(row.at(header.column(meaning))));
            }
            return true;
        });
    }

    private void readRow(Row row) {
        try {
            filter.check(row);
        } catch (CellFault fault) {
            faults.add(row.number(), sheet.name(), fault.reason(), fault.remedy());
            return;
        }
        table.measuredIn(row.at(header.column(Meaning.UNIT_OF_MEASURE)).text(), row.number());
        for (Meaning column : valueColumns) {
            // Side by side, one column is usually shorter than the other.
            if (valueColumns.size() == 1 || !row.at(header.column(column)).isEmpty()) {
                readObservation(row, column);
            }
        }
    }

    private void readObservation(Row row, Meaning valueColumn) {
        RecordRules.Complaint complain =
                (field, cause, remedy) -> faults.add(row.number(), place(meaningOf(field, valueColumn)), cause, remedy);
        Role role = role(row, valueColumn);
        String name = header.has(Meaning.SAMPLE)
                ? SampleNames.orComplain(
                        RecordsCsv.unguard(row.at(header.column(Meaning.SAMPLE)).text()), complain)
                : Objects.requireNonNullElse(options.sample(), TableRecords.UNNAMED);
        SampleDraft draft =
                role == null || name == null ? new SampleDraft(row.number()) : table.draft(role, name, row.number());
        Long units = describe(draft, row);
        if (row.at(header.column(valueColumn)).isEmpty()) {
            boolean bare = Stream.of(Meaning.STATUS, Meaning.COUNT, Meaning.WITHDRAWN)
                    .allMatch(meaning -> row.at(header.column(meaning)).isEmpty());
            if (units != null && bare) {
                draft.addRowWithoutValue(row.number());
            } else {
                complain.about("value", "The value is missing.", "Fill it in, or delete the row.");
            }
            return;
        }
        Double value = optional(row, valueColumn, numbers::value);
        Outcome status = header.has(Meaning.STATUS) ? cell(row, Meaning.STATUS, outcomes::read) : null;
        Long count = optional(row, Meaning.COUNT, numbers::whole);
        Long withdrawn = optional(row, Meaning.WITHDRAWN, numbers::whole);
        if (count != null) {
            suspicions.observeCount(count);
        }
        if (value != null) {
            Observation observation = new Observation(value, status, count, withdrawn);
            RecordRules.check(observation, complain);
            table.add(draft, observation);
        }
    }

    /** Takes what the row says of its whole sample, and gives the units on test if it names them. */
    private @Nullable Long describe(SampleDraft draft, Row row) {
        optional(row, Meaning.VERSION, cell -> draft.setVersion(numbers.whole(cell)));
        Instant testedAt = optional(row, Meaning.TESTED_AT, dates::read);
        if (testedAt != null && draft.addDate(testedAt)) {
            table.note("Where the rows of a sample have different dates, the sample takes the latest.");
        }
        String units = row.at(header.column(Meaning.UNITS)).text();
        if (Heading.isUnit(units)) {
            table.measuredIn(units, row.number());
            table.note("The column units holds a unit of measure, and not the number of units on test.");
            return null;
        }
        return optional(row, Meaning.UNITS, cell -> draft.setUnits(numbers.whole(cell)));
    }

    private @Nullable Role role(Row row, Meaning valueColumn) {
        if (valueColumn != Meaning.VALUE) {
            // On a sheet named Strength, a lone column headed Stress holds breaking stresses.
            Role ofSheet = valueColumns.size() == 1 ? roleOfSheet() : null;
            Role ofColumn = valueColumn == Meaning.STRENGTH ? Role.STRENGTH : Role.STRESS;
            if (ofSheet != null && ofSheet != ofColumn) {
                table.note("The values in sheet " + sheet.name() + " are taken as " + ofSheet + ", by its name.");
                return ofSheet;
            }
            return ofColumn;
        }
        return !header.has(Meaning.ROLE)
                ? roleOfSheet()
                : cell(row, Meaning.ROLE, cell -> {
                    Role role = Header.role(cell.text());
                    if (role == null) {
                        throw new CellFault(
                                cell.isEmpty() ? "The role is missing." : Faults.quote(cell.text()) + " is not a role.",
                                "Write strength or stress on each row.");
                    }
                    if (options.role() != null && options.role() != role) {
                        throw CellFault.question(
                                "The row says " + role + ", but " + options.role() + " was given.",
                                "Leave out the option role.");
                    }
                    return role;
                });
    }

    private @Nullable Role roleOfSheet() {
        return options.role() != null
                ? options.role()
                : Header.role(Objects.requireNonNullElse(sheet.name(), "").strip());
    }

    private <T> @Nullable T optional(Row row, Meaning meaning, Function<Cell, T> reader) {
        return row.at(header.column(meaning)).isEmpty() ? null : cell(row, meaning, reader);
    }

    private <T> @Nullable T cell(Row row, Meaning meaning, Function<Cell, T> reader) {
        try {
            return reader.apply(row.at(header.column(meaning)));
        } catch (CellFault fault) {
            if (!fault.isQuestion() || asked.add(fault.remedy())) {
                faults.add(row.number(), place(meaning), fault.reason(), fault.remedy());
            }
            return null;
        }
    }

    private static Meaning meaningOf(String field, Meaning valueColumn) {
        return field.equals("value") ? valueColumn : Meaning.valueOf(field.toUpperCase(Locale.ROOT));
    }

    private String place(Meaning meaning) {
        String column = Faults.shorten(header.heading(meaning).text());
        return sheet.name() == null ? column : column + " in sheet " + sheet.name();
    }
}
