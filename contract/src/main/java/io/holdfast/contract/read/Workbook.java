package io.holdfast.contract.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Finds the results in an xlsx workbook. Its XML is streamed here because the spreadsheet libraries size their memory
 * by what a file declares, so that one damaged cell can exhaust the heap, and do not verify checksums.
 */
final class Workbook {
    private static final int MOST_SHEETS = 255;

    private Workbook() {}

    private record Entry(String name, String link, boolean hidden) {}

    static RecordSet read(byte[] bytes, ReadOptions options) {
        try (WorkbookParts parts = new WorkbookParts(bytes)) {
            parts.verify();
            return readSheets(sheets(parts, options), options);
        } catch (IOException | UncheckedIOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            throw Faults.fatal(
                    422, null, "The workbook is damaged or incomplete.", "Open it in a spreadsheet and save it again.");
        }
    }

    static boolean isTrue(String attribute) {
        return attribute.equals("1") || attribute.equals("true");
    }

    private static RecordSet readSheets(List<Worksheet> sheets, ReadOptions options) {
        List<Worksheet> found = sheets.stream()
                .filter(sheet ->
                        sheets.size() == 1 || HeaderSearch.in(sheet, options).foundTable())
                .toList();
        List<Worksheet> chosen = found.isEmpty() ? sheets.subList(0, 1) : found;
        boolean oneForEachSide =
                chosen.size() == 2 && chosen.stream().allMatch(sheet -> Header.role(sheet.name()) != null);
        if (chosen.size() > 1 && (!oneForEachSide || options.role() != null)) {
            throw Faults.fatal(
                    422,
                    null,
                    "Several sheets hold results: " + names(chosen.stream().map(Worksheet::name)) + ".",
                    "Choose one with the option sheet=NAME, or name two sheets strength and stress.");
        }
        TableRecords table = new TableRecords(options);
        chosen.forEach(
                sheet -> table.read(sheet, HeaderSearch.in(sheet, options).header()));
        if (chosen.size() < sheets.size()) {
            table.note("Skipped the sheets in which no table of results was found: "
                    + names(sheets.stream()
                            .filter(sheet -> !chosen.contains(sheet))
                            .map(Worksheet::name)) + ".");
        }
        return table.finish("xlsx", null, null);
    }

    /** The sheet that the user named, or else every visible one. */
    private static List<Worksheet> sheets(WorkbookParts parts, ReadOptions options) throws IOException {
        String main = part(parts.links(""), "officeDocument")
                .filter(part -> part.endsWith(".xml"))
                .orElseThrow(() -> RecordReader.unsupported("This is a zip archive, but not an xlsx workbook."));
        List<Entry> entries = new ArrayList<>();
        boolean from1904 = false;
        boolean uncalculated = false;
        try (XmlPart xml = parts.open(main)) {
            while (xml.next()) {
                from1904 |= xml.starts("workbookPr") && isTrue(xml.attribute("date1904"));
                uncalculated |= xml.starts("calcPr") && isTrue(xml.attribute("fullCalcOnLoad"));
                if (xml.starts("sheet")) {
                    boolean hidden =
                            xml.attribute("state").toLowerCase(Locale.ROOT).contains("hidden");
                    entries.add(new Entry(Faults.shorten(xml.attribute("name").strip()), xml.attribute("id"), hidden));
                }
                if (entries.size() > MOST_SHEETS) {
                    throw WorkbookParts.tooLarge("The workbook has more than " + MOST_SHEETS + " sheets.");
                }
            }
        }
        Map<String, WorkbookParts.Link> links = parts.links(main);
        SharedStrings strings = strings(parts, links);
        DateStyles styles = styles(parts, links, from1904);
        List<Worksheet> sheets = new ArrayList<>();
        for (Entry entry : entries) {
            // Taken out, so that many names cannot have one large part read again and again.
            WorkbookParts.Link link = links.remove(entry.link());
            if (link != null
                    && (options.sheet() == null ? !entry.hidden() : entry.name().equalsIgnoreCase(options.sheet()))) {
                sheets.add(new Worksheet(entry.name(), link.part(), parts, strings, styles, uncalculated));
                links.values().removeIf(other -> other.part().equalsIgnoreCase(link.part()));
            }
        }
        if (entries.isEmpty()) {
            throw RecordReader.unsupported("This is an office document, but not a workbook.");
        } else if (sheets.isEmpty()) {
            throw Faults.fatal(
                    422,
                    null,
                    options.sheet() == null
                            ? "No sheet is visible."
                            : "No sheet is named " + Faults.quote(options.sheet()) + ".",
                    "Name one of " + names(entries.stream().map(Entry::name)) + " with the option sheet=NAME.");
        }
        return sheets;
    }

    private static SharedStrings strings(WorkbookParts parts, Map<String, WorkbookParts.Link> links)
            throws IOException {
        Optional<String> part = part(links, "sharedStrings");
        if (part.isEmpty()) {
            return SharedStrings.NONE;
        }
        try (XmlPart xml = parts.open(part.get())) {
            return SharedStrings.read(xml);
        }
    }

    private static DateStyles styles(WorkbookParts parts, Map<String, WorkbookParts.Link> links, boolean from1904)
            throws IOException {
        DateStyles styles = new DateStyles(from1904);
        Optional<String> part = part(links, "styles");
        if (part.isPresent()) {
            try (XmlPart xml = parts.open(part.get())) {
                styles.read(xml);
            }
        }
        return styles;
    }

    private static Optional<String> part(Map<String, WorkbookParts.Link> links, String type) {
        return links.values().stream()
                .filter(link -> link.type().equals(type))
                .map(WorkbookParts.Link::part)
                .findFirst();
    }

    private static String names(Stream<String> names) {
        return names.map(Faults::quote).collect(Collectors.joining(", "));
    }
}
