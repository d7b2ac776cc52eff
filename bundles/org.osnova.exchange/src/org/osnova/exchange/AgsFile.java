package org.osnova.exchange;

import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** The groups of an AGS 3 or AGS 4 file, read as real files are written rather than as the standard asks. */
final class AgsFile {

    /** A row of data, by heading. */
    record Row(int line, Group group, List<String> values) {
        /** The value under the first of these headings that has one. */
        String word(String... headings) {
            return Arrays.stream(headings)
                    .mapToInt(group.headings::indexOf)
                    .filter(index -> index >= 0 && index < values.size())
                    .mapToObj(index -> values.get(index).strip())
                    .filter(value -> !value.isEmpty())
                    .findFirst()
                    .orElse("");
        }

        String unit(String heading) {
            return new Row(line, group, group.units).word(heading);
        }
    }

    record Group(String name, List<String> headings, List<String> units, List<Row> rows) {}

    private record Line(int number, StringBuilder text) {}

    private static final Pattern FOURTH = Pattern.compile("(?i)\\s*\"?(GROUP|HEADING|UNIT|TYPE|DATA)\"?\\s*(,|$)");
    private static final Pattern START = Pattern.compile(
            "(?im)^\\s*\"?(GROUP\"?\\s*,\\s*\"?[A-Z]{3,4}\"?[\\s,\"]*$|\\*\\*\\??[A-Z]{3,4}\"?[\\s,]*$)");

    private final String file;
    private final Draft draft;
    private final boolean fourth;
    private final List<Group> groups = new ArrayList<>();

    static boolean isAgs(String start) {
        return START.matcher(start).find();
    }

    AgsFile(String file, String text, Draft draft) {
        Matcher start = START.matcher(text);
        if (!start.find()) {
            throw new Refusal(Words.text("ags.noGroup", file));
        }
        this.file = file;
        this.draft = draft;
        this.fourth = !start.group().contains("**");
        for (Line line : lines(text)) {
            if (fourth) {
                readFourth(line);
            } else {
                readThird(line);
            }
        }
    }

    String version() {
        return fourth ? "4" : "3";
    }

    String name() {
        return file;
    }

    List<Row> rows(String... names) {
        return groups.stream()
                .filter(group -> List.of(names).contains(group.name))
                .flatMap(group -> group.rows.stream())
                .toList();
    }

    List<String> groupNames() {
        return groups.stream().map(Group::name).distinct().toList();
    }

    Text at(int line) {
        return Words.text("ags.line", file, line);
    }

    /** Joins the lines of a field that holds line breaks, and of a wrapped row of headings or units. */
    private List<Line> lines(String text) {
        List<Line> lines = new ArrayList<>();
        int number = 0;
        for (String raw : (Iterable<String>) text.replace("\u001a", "").lines()::iterator) {
            number++;
            String line = raw.strip();
            StringBuilder last = lines.isEmpty() ? new StringBuilder() : lines.get(lines.size() - 1).text;
            char end = last.isEmpty() ? '"' : last.charAt(last.length() - 1);
            boolean wrapped = end == ','
                    && last.length() > 2
                    && last.charAt(last.length() - 2) == '"'
                    && (fourth
                            || last.charAt(1) == '*' && last.charAt(2) != '*' && line.startsWith("\"*")
                            || last.indexOf("\"<UNITS>") == 0 && !line.isEmpty());
            boolean starts = fourth
                    ? FOURTH.matcher(line).lookingAt()
                    : line.startsWith("\"")
                            && !line.startsWith("\",")
                            && !wrapped
                            && (end == '"' || end == ',' || line.startsWith("\"**"));
            if (starts || lines.isEmpty() && !line.isEmpty()) {
                lines.add(new Line(number, new StringBuilder(line)));
            } else if (!line.isEmpty()) {
                last.append(wrapped ? "" : "\n").append(line);
            }
        }
        return lines;
    }

    private void readFourth(Line line) {
        Matcher descriptor = FOURTH.matcher(line.text);
        String kind = descriptor.lookingAt() ? descriptor.group(1).toUpperCase(Locale.ROOT) : "";
        List<String> fields = fields(
                line,
                kind.equals("DATA") && !groups.isEmpty() ? current().headings.size() + 1 : 0);
        List<String> values = new ArrayList<>(fields.subList(Math.min(1, fields.size()), fields.size()));
        if (kind.equals("GROUP")) {
            open(values.isEmpty() ? "" : values.get(0));
        } else if (groups.isEmpty()) {
            draft.warn(Words.text("rowUnused", at(line.number)));
        } else if (kind.equals("HEADING")) {
            headings(line, values);
        } else if (kind.equals("UNIT")) {
            current().units.addAll(values);
        } else if (kind.equals("DATA")) {
            data(line, values);
        }
    }

    private void readThird(Line line) {
        List<String> values =
                fields(line, groups.isEmpty() ? 0 : current().headings.size());
        String first = values.isEmpty() ? "" : values.get(0).strip();
        if (first.startsWith("**")) {
            open(first.substring(2));
        } else if (groups.isEmpty()) {
            draft.warn(Words.text("rowUnused", at(line.number)));
        } else if (first.startsWith("*") && current().rows.isEmpty()) {
            headings(line, values);
        } else if (first.equals("<UNITS>")) {
            current().units.addAll(values);
        } else if (first.equals("<CONT>") && !current().rows.isEmpty()) {
            List<String> before = current().rows.get(current().rows.size() - 1).values;
            for (int i = 1; i < Math.min(values.size(), before.size()); i++) {
                before.set(i, before.get(i) + values.get(i));
            }
        } else {
            data(line, new ArrayList<>(values));
        }
    }

    private Group current() {
        return groups.get(groups.size() - 1);
    }

    private void open(String name) {
        groups.add(new Group(
                name.strip().toUpperCase(Locale.ROOT), new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }

    private void headings(Line line, List<String> names) {
        for (String name : names.stream()
                .limit(RawTable.MOST_COLUMNS)
                .map(raw -> raw.replace("*", "").strip().toUpperCase(Locale.ROOT))
                .toList()) {
            if (!name.isEmpty() && current().headings.contains(name)) {
                draft.warn(Words.text("ags.repeatedHeading", at(line.number), name, current().name));
            }
            if (!name.isEmpty() || fourth) {
                current().headings.add(name);
            }
        }
    }

    private void data(Line line, List<String> values) {
        int wanted = current().headings.size();
        boolean spare = values.stream().skip(wanted).anyMatch(value -> !value.isBlank());
        // With fields to spare, which value belongs to which heading is not known.
        if (spare && Set.of("LOCA", "HOLE", "GEOL").contains(current().name)) {
            throw new Refusal(Words.text("ags.fieldCount", at(line.number), values.size(), wanted));
        }
        if (spare || values.size() < wanted) {
            draft.warn(Words.text(spare ? "ags.rowSkipped" : "ags.fieldCount", at(line.number), values.size(), wanted));
        }
        values.addAll(Collections.nCopies(Math.max(0, wanted - values.size()), ""));
        if (!spare) {
            current().rows.add(new Row(line.number, current(), values));
        }
    }

    /** By the rules of CSV if that gives the count wanted; else at each {@code ","}, which survives a quote that was not doubled. */
    private static List<String> fields(Line line, int wanted) {
        String text = line.text.toString();
        try (CSVParser parser = CSVFormat.RFC4180
                .builder()
                .setIgnoreSurroundingSpaces(true)
                .get()
                .parse(new StringReader(text))) {
            List<CSVRecord> records = parser.getRecords();
            if (records.size() == 1 && (wanted == 0 || records.get(0).size() == wanted || !text.contains("\",\""))) {
                return records.get(0).toList();
            }
            return split(text);
        } catch (IOException | UncheckedIOException strayQuote) {
            return split(text);
        }
    }

    private static List<String> split(String text) {
        String inner = text.substring(text.startsWith("\"") ? 1 : 0).replaceFirst("\",?$", "");
        return Arrays.stream(inner.split("\",\"", -1))
                .map(field -> field.replace("\"\"", "\""))
                .toList();
    }
}
