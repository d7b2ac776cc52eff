package org.osnova.method.undermining.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Point;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Limits;
import org.osnova.geotech.Trust;
import org.osnova.method.undermining.Compartment;
import org.osnova.method.undermining.Damage;
import org.osnova.method.undermining.Group;
import org.osnova.method.undermining.Measure;
import org.osnova.method.undermining.Scheme;
import org.osnova.method.undermining.UnderminingPackage.Literals;
import org.osnova.model.Building;
import org.osnova.model.Foundation;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.text.Unit;

/** The length of a compartment over mine workings, the movements of its supports, its joints and its protection. */
@Component
public final class CompartmentSolver implements Solver<Compartment> {
    @Override
    public void solve(Compartment analysis, Context context, Worksheet sheet) {
        Building building = (Building) Inputs.required(analysis, ModelPackage.Literals.ANALYSIS__BUILDING);
        double whole = Inputs.number(building, ModelPackage.Literals.BUILDING__LENGTH);
        double height = Inputs.number(building, ModelPackage.Literals.BUILDING__HEIGHT);
        double length = Objects.requireNonNullElse(analysis.getCompartmentLength(), whole);
        if (Compare.above(length, whole)) {
            throw sheet.refuse(analysis, Literals.COMPARTMENT__COMPARTMENT_LENGTH, "longerThanBuilding", M.of(whole));
        }
        boolean divided = Compare.below(length, whole);
        Group group = group(analysis, sheet);
        Movement movement = Movement.of(sheet, analysis, length);
        boolean tooLong = !checkLength(analysis, whole, length, height, sheet);
        double[] stations = stations(analysis, context, length, divided, sheet);
        displacements(movement, stations, sheet);
        double joint = joint(analysis, movement, length, height, divided, sheet);
        boolean leans = !checkTilt(analysis, context, movement, height, sheet);
        sheet.figure(
                "figure.compartment", () -> CompartmentFigures.bent(sheet, movement, length, height, stations, joint));
        measures(analysis, group, tooLong, leans, sheet);
    }

    private static Group group(Compartment analysis, Worksheet sheet) {
        Grouping grouping = Grouping.of(sheet, analysis);
        if (grouping.group() == Group.BEYOND) {
            throw sheet.refuse(
                    analysis,
                    grouping.strain() > Grouping.WORST
                            ? Literals.FORECAST_INPUTS__STRAIN
                            : grouping.slope() > Grouping.WORST
                                    ? Literals.FORECAST_INPUTS__SLOPE
                                    : Literals.FORECAST_INPUTS__RADIUS,
                    "beyondTable");
        }
        if (!analysis.getHazards().isEmpty()) {
            throw sheet.refuse(analysis, Literals.FORECAST_INPUTS__HAZARDS, "hazardous");
        }
        if (grouping.step() > 0) {
            throw sheet.refuse(analysis, Literals.FORECAST_INPUTS__STEP, "stepped");
        }
        if (analysis.getRadius() == null && grouping.strain() == 0) {
            throw sheet.refuse(analysis, Literals.FORECAST_INPUTS__STRAIN, "noDeformation");
        }
        sheet.say("groupFound", Names.of(grouping.group()));
        sheet.value("group", grouping.group());
        return grouping.group();
    }

    /** By the unfactored forecast. */
    private static boolean checkLength(
            Compartment analysis, double whole, double length, double height, Worksheet sheet) {
        sheet.section("compartmentLength", Grouping.textbook(sheet));
        double strain = Objects.requireNonNullElse(analysis.getStrain(), 0.0);
        Unit perMetre = new Unit("mm/m");
        double rate = analysis.getRadius() == null
                ? sheet.calc("rate", "r = 1000*ε", perMetre, strain)
                : sheet.calc("rate", "r = 1000*(ε + H/R)", perMetre, strain, height, analysis.getRadius());
        double total = sheet.value("totalDeformation", sheet.calc("totalDeformation", "Δl = r*L", MM, rate, length));
        Damage damage = Compare.atMost(total, 160)
                ? Damage.SERVICEABLE
                : Compare.below(total, 300) ? Damage.DAMAGED : Damage.DESTRUCTIVE;
        sheet.value("damage", damage);
        sheet.say("damageFound", Names.of(damage));
        double longest = sheet.value(
                "maxCompartmentLength",
                sheet.calc("maxCompartmentLength", "L_max = Δl_u/r", M, analysis.getDeformationLimit(), rate));
        sheet.value("compartments", sheet.calc("compartments", "n = max(ceil(L_b/L_max), 1)", NONE, whole, longest));
        return sheet.check("totalDeformation", "Δl ≤ Δl_u", total, analysis.getDeformationLimit(), MM);
    }

    /** As given; or the foundations of an undivided building; or the centre and the ends. */
    private static double[] stations(
            Compartment analysis, Context context, double length, boolean divided, Worksheet sheet) {
        double[] stations = analysis.getStations().stream()
                .mapToDouble(Double::doubleValue)
                .sorted()
                .toArray();
        if (stations.length == 0) {
            double[] placed = divided
                    ? stations
                    : context.foundations().stream()
                            .filter(foundation -> foundation.getBuilding() == analysis.getBuilding())
                            .mapToDouble(foundation -> position(foundation, analysis.getDirection()))
                            .sorted()
                            .distinct()
                            .toArray();
            stations = placed.length < 2
                    ? new double[] {-length / 2, 0, length / 2}
                    : Arrays.stream(placed)
                            .map(x -> Compare.rounded(x - (placed[0] + placed[placed.length - 1]) / 2))
                            .toArray();
        }
        double farthest = Math.max(-stations[0], stations[stations.length - 1]);
        if (Compare.above(farthest, length / 2 + 0.01)) {
            throw sheet.refuse(
                    analysis, Literals.COMPARTMENT__STATIONS, "stationOutside", M.of(farthest), M.of(length / 2));
        }
        return stations;
    }

    /** Along the direction, to 0.01 m. */
    private static double position(Foundation foundation, double direction) {
        Inputs.check(foundation, ModelPackage.Literals.FOUNDATION__X, ModelPackage.Literals.FOUNDATION__Y);
        return Math.rint(100
                                * new Point(foundation.getX(), foundation.getY())
                                        .turned(-direction)
                                        .x())
                        / 100
                + 0.0;
    }

    private static void displacements(Movement movement, double[] stations, Worksheet sheet) {
        sheet.section("section.supports", Grouping.textbook(sheet));
        double[] steps = IntStream.range(1, stations.length)
                .mapToDouble(i -> Math.abs(movement.vertical(stations[i]) - movement.vertical(stations[i - 1])))
                .toArray();
        Table table = sheet.table("supportMovements")
                .symbol("x", M)
                .symbol("y", MM)
                .symbol("Δy", MM)
                .symbol("θ", new Unit("rad"))
                .symbol("u", MM);
        for (int i = 0; i < stations.length; i++) {
            table.row(
                    stations[i],
                    movement.vertical(stations[i]),
                    i == 0 ? OptionalDouble.empty() : OptionalDouble.of(steps[i - 1]),
                    movement.rotation(stations[i]),
                    movement.horizontal(stations[i]));
        }
        sheet.value(
                "verticalDisplacements",
                Arrays.stream(stations).map(movement::vertical).toArray());
        sheet.value("rotations", Arrays.stream(stations).map(movement::rotation).toArray());
        sheet.value(
                "horizontalDisplacements",
                Arrays.stream(stations).map(movement::horizontal).toArray());
        sheet.value("differentialDisplacements", steps);
        sheet.note("bothSigns");
    }

    /** Checks the joint, and returns the width that it needs at the eaves. */
    private static double joint(
            Compartment analysis, Movement movement, double length, double height, boolean divided, Worksheet sheet) {
        double spacing = Objects.requireNonNullElse(analysis.getCompartmentSpacing(), length);
        if (Compare.atMost(spacing, length / 2)) {
            throw sheet.refuse(
                    analysis, Literals.COMPARTMENT__COMPARTMENT_SPACING, "spacingTooSmall", M.of(length / 2));
        }
        sheet.section("section.joint", Clause.MECHANICS);
        double base = sheet.value(
                "jointWidthAtBase",
                sheet.calc("jointWidthAtBase", "a_1 = 1000*ε_d*L_0", MM, movement.strain(), spacing));
        double eaves = sheet.value(
                "jointWidthAtEaves",
                sheet.calc(
                        "jointWidthAtEaves",
                        "a_2 = a_1 + 1000*κ*L_0*H",
                        MM,
                        base,
                        movement.curvature(),
                        spacing,
                        height));
        if (analysis.getJointWidth() == null) {
            sheet.note(divided ? "jointMissing" : "jointUnchecked");
        }
        if (divided || analysis.getJointWidth() != null) {
            sheet.check("joint", "a_2 ≤ a", eaves, Objects.requireNonNullElse(analysis.getJointWidth(), 0.0), MM);
        }
        return eaves;
    }

    /** Whether the tilt is within its limit, or has none. */
    private static boolean checkTilt(
            Compartment analysis, Context context, Movement movement, double height, Worksheet sheet) {
        sheet.value("topSway", sheet.calc("topSway", "u_H = 1000*i_d*H", MM, movement.slope(), height));
        OptionalDouble limit = Inputs.optional(analysis, Literals.COMPARTMENT__TILT_LIMIT);
        if (limit.isEmpty()) {
            if (!Limits.types().contains(Objects.toString(analysis.getBuilding().getType(), ""))) {
                throw sheet.refuse(analysis, Literals.COMPARTMENT__TILT_LIMIT, "noBuildingType");
            }
            limit = context.limits(analysis.getBuilding()).tilt();
            sheet.restsOn(Limits.basis(context.edition()));
        }
        if (limit.isEmpty()) {
            sheet.note("tiltUnchecked");
            return true;
        }
        if (analysis.getSlope() == null) {
            throw sheet.refuse(analysis, Literals.FORECAST_INPUTS__SLOPE, "noSlope");
        }
        return sheet.cite(Clause.OWN)
                .check("tilt", "i_d ≤ i_u", movement.slope(), sheet.value("tiltLimit", limit.getAsDouble()), NONE);
    }

    private static void measures(Compartment analysis, Group group, boolean tooLong, boolean leans, Worksheet sheet) {
        boolean framed = analysis.isFramed();
        boolean stiffened = analysis.getScheme() != Scheme.YIELDING;
        List<Measure> measures = Measure.VALUES.stream()
                .filter(measure -> switch (measure) {
                    case DIVIDE -> tooLong;
                    case PAIRED_WALLS -> !framed;
                    case PAIRED_FRAMES -> framed;
                    case RING_BEAMS -> !framed && stiffened;
                    case TIE_BEAMS -> framed && stiffened;
                    case SLIP_JOINT -> analysis.getScheme() != Scheme.RIGID;
                    case MONOLITHIC_FOUNDATION -> group == Group.TWO || group == Group.ONE;
                    case LEVEL_BASE -> true;
                    case COMPENSATION_TRENCH -> Objects.requireNonNullElse(analysis.getStrain(), 0.0) > 0;
                    case JACKING_RECESSES -> tooLong || leans;
                })
                .toList();
        sheet.value("measures", measures);
        sheet.section("measures", Grouping.textbook(sheet));
        measures.forEach(measure -> sheet.say("advice." + measure.getLiteral()));
        sheet.note("notCovered");
        sheet.restsOn(Trust.NOT_COVERED, "basis.strength");
        if (framed) {
            sheet.note("flexibleFrame");
        }
    }
}
