package org.osnova.method.shallow.internal;

import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.FootingSite;
import org.osnova.calc.Proposal;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.Footings;
import org.osnova.calc.kit.Soils;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Edition;
import org.osnova.geotech.Limits;
import org.osnova.geotech.SoilType;
import org.osnova.method.shallow.SoftLayerInputs;
import org.osnova.model.Building;
import org.osnova.model.Footing;
import org.osnova.model.Foundation;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.model.Shape;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Text;

/** The refusals and warnings with which every calculation of this plug-in begins. */
final class Common {

    private static final int MOST_NAMED = 30;

    private Common() {}

    /** The ids for a message: the first few of a long list, and how many more there are. */
    static Text some(Worksheet sheet, List<String> ids) {
        Text first =
                Text.join(", ", ids.stream().limit(MOST_NAMED).map(Text::of).toList());
        return ids.size() > MOST_NAMED ? sheet.text("andMore", first, ids.size() - MOST_NAMED) : first;
    }

    static FootingSite open(Worksheet sheet, FootingSite site) {
        Footings.buried(sheet, site);
        site.soil()
                .findType()
                .filter(SoilType::isPoor)
                .ifPresent(type -> sheet.warn("poorBase", site.foundation().getId(), Soils.name(type)));
        return site;
    }

    static FootingSite open(Worksheet sheet, FootingSite site, LoadKind kind) {
        site.loads(kind);
        Footings.warnOfIgnoredLoads(sheet, site, kind);
        return open(sheet, site);
    }

    /** The given reach for soft layers, or else the base's width. */
    static double softLayerReach(SoftLayerInputs inputs, FootingSite site) {
        return Objects.requireNonNullElse(
                inputs.getSoftLayerReach(), site.base().width());
    }

    static boolean isSized(Footing footing) {
        Inputs.check(
                footing,
                ModelPackage.Literals.FOOTING__SHAPE,
                ModelPackage.Literals.FOOTING__WIDTH,
                ModelPackage.Literals.FOOTING__LENGTH);
        return footing.getWidth() != null && (footing.getShape() != Shape.RECTANGLE || footing.getLength() != null);
    }

    static Point centre(Foundation foundation) {
        return new Point(foundation.getX(), foundation.getY());
    }

    /** The building's footings in the file's order. */
    static List<Footing> footings(Context context, Building building) {
        return context.foundations().stream()
                .filter(foundation -> foundation.getBuilding() == building)
                .filter(Footing.class::isInstance)
                .map(Footing.class::cast)
                .toList();
    }

    /** The area in plan, with the length to assume for a strip that has none. */
    static double footprint(FootingSite site, double assumedLength) {
        return site.base().area()
                * (site.base().isStrip()
                        ? Inputs.optional(site.foundation(), ModelPackage.Literals.FOOTING__LENGTH)
                                .orElse(assumedLength)
                        : 1);
    }

    /** Publishes the share of the building's footprint that its footings cover, and advises a raft above 0.7. */
    static void coverage(Worksheet sheet, double covered, double buildingArea) {
        sheet.section("section.coverage", Clause.of(sheet.text("source.guide")));
        double coverage = sheet.value("coverage", sheet.calc("coverage", "k_A = ΣA/A_b", NONE, covered, buildingArea));
        boolean raft = Compare.above(coverage, 0.7);
        sheet.value("raftAdvised", raft);
        if (raft) {
            sheet.note("useRaft");
        }
    }

    /** The given limit, or else the building's. With neither, warns that the check is left out. */
    static OptionalDouble limit(
            Worksheet sheet, Edition edition, @Nullable Double given, OptionalDouble tabled, String key) {
        if (given != null) {
            return OptionalDouble.of(given);
        }
        if (tabled.isPresent()) {
            sheet.restsOn(Limits.basis(edition));
        } else {
            sheet.warn("noLimit", sheet.text(key), key);
        }
        return tabled;
    }

    static Text size(Base base) {
        return base.isRectangle()
                ? Text.concat(base.width(), " × ", base.length())
                : Text.concat(base.isCircle() ? "Ø" : "", base.width());
    }

    /** Adds a trial's size to a proposal, with the pit widened to it. */
    static void proposeSize(Proposal proposal, FootingSite trial) {
        Footing footing = trial.foundation();
        Base base = trial.base();
        proposal.set(footing, ModelPackage.Literals.FOOTING__WIDTH, base.width());
        if (base.isRectangle()) {
            proposal.set(footing, ModelPackage.Literals.FOOTING__LENGTH, base.length());
        }
        if (footing.getPitWidth() != null) {
            proposal.set(
                    footing, ModelPackage.Literals.FOOTING__PIT_WIDTH, Math.max(footing.getPitWidth(), base.width()));
        }
        if (footing.getPitLength() != null) {
            proposal.set(
                    footing,
                    ModelPackage.Literals.FOOTING__PIT_LENGTH,
                    Math.max(footing.getPitLength(), base.length()));
        }
    }

    /** What a quantity per base is multiplied by: a strip's length in m if it is given, and otherwise 1. */
    static double run(FootingSite site) {
        return Compare.rounded(footprint(site, 1) / site.base().area());
    }
}
