package org.osnova.method.durability.internal;

import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Trust;
import org.osnova.method.durability.Attack;
import org.osnova.method.durability.Exposure;
import org.osnova.method.durability.Fabric;
import org.osnova.method.durability.Grade;
import org.osnova.method.durability.Measure;
import org.osnova.method.durability.Medium;
import org.osnova.method.durability.Protection;

/** The measures that protect a material in an aggressive medium. */
@Component
public final class ProtectionSolver implements Solver<Protection> {
    @Override
    public void solve(Protection analysis, Context context, Worksheet sheet) {
        List<Measure> measures = Stream.concat(
                        candidates(analysis.getMaterial()).stream(), Stream.of(Measure.LANDFILL_SURVEY))
                .filter(measure -> applies(measure, analysis))
                .toList();
        sheet.value("measures", measures);
        sheet.section("measures", Sources.textbook(sheet));
        measures.forEach(measure -> sheet.say("advice." + measure.getLiteral()));
        if (measures.isEmpty()) {
            sheet.say("noMeasures");
        }
        if (analysis.getMaterial() == Fabric.STEEL) {
            sheet.say("steelHints");
        }
        if (analysis.getMaterial() != Fabric.CONCRETE) {
            sheet.note("noCheck");
            return;
        }
        if (measures.contains(Measure.RESISTANT_MIX)) {
            sheet.restsOn(Trust.UNCHECKED, "basis.mix");
        }
        Attack attack = analysis.getAggressiveness();
        boolean denser = attack == Attack.MEDIUM
                || has(analysis, Exposure.STRAY_CURRENT, Exposure.OIL)
                || attack != Attack.NONE && has(analysis, Exposure.DRIVEN_PILE);
        Grade least = attack == Attack.STRONG ? Grade.W8 : denser ? Grade.W6 : Grade.W4;
        sheet.value("minGrade", least);
        if (attack.getValue() >= Attack.MEDIUM_VALUE) {
            sheet.cite(Clause.OWN);
        }
        sheet.check("grade", "W_min ≤ W", number(least), number(analysis.getGrade()), NONE);
    }

    private static int number(Grade grade) {
        return 4 + 2 * grade.getValue();
    }

    /** In the order in which they are reported. */
    private static List<Measure> candidates(Fabric material) {
        return switch (material) {
            case CONCRETE -> List.copyOf(EnumSet.range(Measure.RESISTANT_MIX, Measure.EMBEDDED_PARTS));
            case STEEL -> List.copyOf(EnumSet.range(Measure.ZINC_OR_PAINT, Measure.LINING));
            case ALUMINIUM -> List.of(Measure.ANODISE, Measure.ISOLATE_CONTACTS);
            case MASONRY -> List.of(Measure.NO_SILICATE_BRICK, Measure.FROST_GRADE, Measure.ACID_MORTAR, Measure.PAINT);
            case TIMBER -> List.of(Measure.TIMBER_SURVEY);
        };
    }

    private static boolean applies(Measure measure, Protection analysis) {
        int rank = analysis.getAggressiveness().getValue();
        boolean attacked = rank > 0;
        boolean liquid = analysis.getMedium() == Medium.LIQUID;
        return switch (measure) {
            case RESISTANT_MIX, ANODISE -> attacked;
            case PAINT -> attacked && (!liquid || analysis.getMaterial() == Fabric.MASONRY);
            case MASTIC_COAT -> attacked && analysis.getMedium() != Medium.GAS;
            case SHEET_OR_IMPREGNATION, NO_SILICATE_BRICK -> attacked && liquid;
            case NO_POST_TENSIONING -> attacked && has(analysis, Exposure.PRESTRESSED);
            case NO_CHLORIDES -> liquid || has(analysis, Exposure.PRESTRESSED, Exposure.HUMID, Exposure.STRAY_CURRENT);
            case WATER_REPELLENT -> has(analysis, Exposure.PERIODIC_WETTING);
            case PILE_COATING -> attacked && has(analysis, Exposure.DRIVEN_PILE);
            case STRAY_CURRENT -> has(analysis, Exposure.STRAY_CURRENT);
            case FROST_SALT -> has(analysis, Exposure.FROST_SALT);
            case OIL_PROOFING -> has(analysis, Exposure.OIL);
            case EMBEDDED_PARTS -> attacked || has(analysis, Exposure.HUMID);
            case ZINC_OR_PAINT -> rank == 1;
            case HEAVY_METAL_COAT -> rank == 2;
            case DUPLEX_COAT -> rank == 3;
            case CATHODIC -> rank >= 2 && liquid;
            case LINING -> rank >= 2;
            case FROST_GRADE -> attacked && has(analysis, Exposure.PERIODIC_WETTING);
            case ACID_MORTAR -> rank == 3 && has(analysis, Exposure.ACID);
            case ISOLATE_CONTACTS, TIMBER_SURVEY -> true;
            case LANDFILL_SURVEY -> has(analysis, Exposure.LANDFILL);
        };
    }

    private static boolean has(Protection analysis, Exposure... any) {
        return Arrays.stream(any).anyMatch(analysis.getConditions()::contains);
    }
}
