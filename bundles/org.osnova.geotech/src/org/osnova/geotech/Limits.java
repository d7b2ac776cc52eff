package org.osnova.geotech;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.DoubleSupplier;
import org.osnova.text.Language;
import org.osnova.text.Span;
import org.osnova.text.Text;

/**
 * The limit deformations of a building (SP 22.13330, table G.1); empty means no limit.
 *
 * @param settlement in mm
 */
public record Limits(OptionalDouble settlement, OptionalDouble relativeDifference, OptionalDouble tilt) {

    public static final Limits NONE =
            new Limits(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    private static final CodeTable TABLE = CodeTable.load(Limits.class, "limits", Trust.CHECKED);

    /** The values that a building's {@code type} may take. */
    public static List<String> types() {
        return TABLE.rows().stream().map(row -> row.word("type")).toList();
    }

    /** The name of a type of building; an unknown type as it is written. */
    public static Text name(String type) {
        return language -> List.of(Span.of(row(type)
                .map(row -> row.word(language == Language.RU ? "nameRu" : "nameEn"))
                .orElse(type)));
    }

    /** How far the limits of this edition have been checked. */
    public static Basis basis(Edition edition) {
        return edition == Edition.SP ? TABLE.basis() : new Basis(Trust.RECALLED, Words.text("limitsRecalled"));
    }

    /** @param height the building's, in m; read for a chimney only */
    public static Limits of(Edition edition, String type, DoubleSupplier height) {
        if (type.equals("chimney") && height.getAsDouble() > 100) {
            double tall = height.getAsDouble();
            return new Limits(
                    OptionalDouble.of(tall <= 200 ? 300 : tall <= 300 ? 200 : 100),
                    OptionalDouble.empty(),
                    OptionalDouble.of(1 / (2 * tall)));
        }
        return row(type)
                .map(row -> edition == Edition.SNIP
                        ? new Limits(
                                row.find("snipSettlement"), row.find("snipRelativeDifference"), row.find("snipTilt"))
                        : new Limits(row.find("settlement"), row.find("relativeDifference"), row.find("tilt")))
                .orElse(NONE);
    }

    private static Optional<CodeTable.Row> row(String type) {
        return TABLE.rows().stream()
                .filter(row -> row.word("type").equals(type))
                .findFirst();
    }
}
