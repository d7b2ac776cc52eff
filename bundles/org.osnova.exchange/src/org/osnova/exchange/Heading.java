package org.osnova.exchange;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * A column's heading, taken apart.
 *
 * @param targets what it may mean; none if it is unknown
 * @param unit as it was written, or empty
 * @param layer the number of the layer in a table with a row a borehole, or 0
 */
record Heading(String text, List<Target> targets, String unit, int layer) {

    private static final Pattern NUMBERED =
            Pattern.compile("(?iu)(?:(?:слой|layer)\\s*№?\\s*)?(?<![\\d^/])(\\d{1,2})(?:-?(?:го|й))?(?!\\d)");

    /** @param cells those of the heading's rows, from the top; the lowest that we know decides */
    static Heading of(List<String> cells, Target.Table table) {
        String text = cells.stream()
                .filter(cell -> !cell.isEmpty())
                .distinct()
                .collect(Collectors.joining(" "))
                .replaceAll("\\s+", " ");
        List<String> parts = new ArrayList<>();
        String unit = "";
        for (String part : cells.stream()
                .distinct()
                .flatMap(cell ->
                        Arrays.stream(cell.replace("°", " °").replace("%", " %").split("[,;()\\[\\]]")))
                .map(String::strip)
                .filter(part -> !part.isEmpty())
                .toList()) {
            List<String> words = List.of(part.split("\\s+"));
            // The longest run of words at the end that is a unit; but a bare M is a moment.
            int start = IntStream.range(
                            parts.isEmpty() && !Measures.isUnit(part) || parts.isEmpty() && part.length() == 1 ? 1 : 0,
                            words.size())
                    .filter(from -> Measures.isUnit(String.join(" ", words.subList(from, words.size())))
                            && !words.get(from).matches("[MМNН]"))
                    .findFirst()
                    .orElse(words.size());
            // A dash in the row of units does not cancel a unit in the heading above it.
            String stated = String.join(" ", words.subList(start, words.size()));
            unit = stated.isEmpty() || !unit.isEmpty() && stated.matches("[-–—]") ? unit : stated;
            if (start > 0) {
                parts.add(String.join(" ", words.subList(0, start)));
            }
        }
        List<Target> targets = match(parts, table);
        Matcher number = NUMBERED.matcher(String.join(" ", parts));
        if (table == Target.Table.BOREHOLES
                && (targets.isEmpty() || targets.get(0).entity() == Target.Entity.LAYER)
                && number.find()) {
            List<Target> layered = match(
                    parts.stream()
                            .map(part -> NUMBERED.matcher(part).replaceAll(""))
                            .filter(part -> !part.isBlank())
                            .toList(),
                    table);
            if (!layered.isEmpty() && layered.get(0).entity() == Target.Entity.LAYER) {
                return new Heading(text, layered, unit, Integer.parseInt(number.group(1)));
            }
        }
        // What follows a known name and is neither a known word nor a known unit may be a unit that we lack.
        boolean strange = unit.isEmpty()
                && parts.size() > 1
                && !targets.isEmpty()
                && targets.get(0).isNumeric()
                && match(parts.subList(parts.size() - 1, parts.size()), table).isEmpty()
                && Dictionary.find(String.join(" ", parts), table).isEmpty();
        return new Heading(text, targets, strange ? parts.get(parts.size() - 1) : unit, 0);
    }

    private static List<Target> match(List<String> parts, Target.Table table) {
        List<Target> whole = Dictionary.find(String.join(" ", parts), table);
        for (int i = parts.size() - 1; i >= 0 && whole.isEmpty(); i--) {
            whole = Dictionary.find(parts.get(i), table);
            int space = parts.get(i).lastIndexOf(' ');
            if (whole.isEmpty() && space > 0 && parts.get(i).length() - space <= 5) {
                // A name and then its symbol, which must both be known.
                List<Target> named = Dictionary.find(parts.get(i).substring(0, space), table);
                List<Target> symbol = Dictionary.find(parts.get(i).substring(space), table);
                whole = named.isEmpty() || symbol.isEmpty()
                        ? List.of()
                        : symbol.stream().anyMatch(named::contains) ? named : symbol;
            }
            if (whole.size() > 1
                    && i > 0
                    && whole.containsAll(Dictionary.find(parts.get(i - 1), table))
                    && !Dictionary.find(parts.get(i - 1), table).isEmpty()) {
                whole = Dictionary.find(parts.get(i - 1), table);
            }
        }
        return whole;
    }

    /** Whether it speaks of a density rather than a weight. */
    boolean isDensity() {
        return text.matches("(?iu).*(ρ|rho|плотност|density).*|[pр][sd]?");
    }
}
