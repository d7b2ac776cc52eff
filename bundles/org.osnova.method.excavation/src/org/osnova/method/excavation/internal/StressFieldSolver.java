package org.osnova.method.excavation.internal;

import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.figure.Pen;
import org.osnova.geotech.Compare;
import org.osnova.method.excavation.ExcavationPackage.Literals;
import org.osnova.method.excavation.FieldQuantity;
import org.osnova.method.excavation.StressField;
import org.osnova.method.excavation.StressModel;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Names;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Text;

/** Stresses and plastic zones behind the wall, and the pressure of the loads on it. */
@Component
public final class StressFieldSolver implements Solver<StressField> {
    private static final int WALL_SLICES = 1000;

    @Override
    public void solve(StressField analysis, Context context, Worksheet sheet) {
        Sections.caveats(sheet);
        Section section = section(analysis, context, sheet);
        double pitDepth = Objects.requireNonNullElse(analysis.getPitDepth(), 0.0);
        sheet.section("section.stresses", Sections.publication(sheet).formula("2.5"));
        sheet.say("limitRatioRule");
        if (analysis.getPoints() != null) {
            points(analysis, section, sheet);
        }
        if (sheet.isRecording()) {
            FieldGrid grid = FieldGrid.of(section);
            for (FieldQuantity quantity : EnumSet.of(analysis.getContours(), FieldQuantity.LIMIT_RATIO)) {
                sheet.figure(
                        sheet.text("figure.contours", Names.of(quantity)),
                        () -> SectionFigures.stresses(section, grid, quantity, pitDepth));
            }
        }
        sheet.figure("figure.models", () -> SectionCharts.models(section));
        if (analysis.getFoundation() != null) {
            double ratio = sheet.value(
                    "maxLimitRatio",
                    sheet.given(
                            sheet.text("plasticLine", M.of(section.plasticDepth())),
                            "η_max",
                            section.maxLimitRatio(),
                            NONE));
            if (Compare.above(ratio, 1)) {
                sheet.warn("deepPlasticZones", ratio);
            }
            sheet.say("nearIsNotSafe");
            sheet.figure(
                    "figure.ratioByDistance",
                    () -> SectionCharts.byDistance(
                                    sheet, analysis, section, Text.symbol("η_max"), Section::maxLimitRatio)
                            .level(1, Pen.LIMIT, Text.symbol("η = 1"))
                            .figure());
        }
        if (pitDepth > 0) {
            wall(section, pitDepth, sheet);
        }
    }

    private static Section section(StressField analysis, Context context, Worksheet sheet) {
        if (analysis.getFoundation() != null) {
            return Sections.under(
                    sheet, analysis, context.footing(), Inputs.number(analysis, Literals.STRESS_FIELD__DISTANCE));
        }
        if (analysis.getSurcharges().isEmpty()) {
            throw sheet.refuse(analysis, Literals.SECTION_INPUTS__SURCHARGES, "noStrip");
        }
        sheet.section("section.loads", Clause.MECHANICS);
        return Sections.explained(sheet, analysis, context.ground(), 0, Sections.surcharges(analysis));
    }

    private static void points(StressField analysis, Section section, Worksheet sheet) {
        Table table = sheet.table("pointStresses")
                .symbol("x", M)
                .symbol("z", M)
                .symbol("σ_z", KPA)
                .symbol("σ_x", KPA)
                .symbol("τ", KPA)
                .symbol("σ_m", KPA)
                .symbol("σ_g", KPA)
                .symbol("η", NONE);
        ElasticField field = section.field();
        List<Stresses> found = new ArrayList<>();
        List<Double> ratios = new ArrayList<>();
        for (Pairs.Pair point : analysis.getPoints().list()) {
            double z = point.y();
            if (section.model() != StressModel.HALF_SPACE
                    && (Compare.above(point.x(), section.width())
                            || Compare.below(z, section.top())
                            || Compare.above(z, section.bottom()))) {
                throw sheet.refuse(
                        analysis,
                        Literals.STRESS_FIELD__POINTS,
                        "outsideBlock",
                        found.size() + 1,
                        M.of(section.width()),
                        M.of(section.top()),
                        M.of(section.bottom()));
            }
            Stresses stresses = field.at(point.x(), z);
            double overburden = section.ground().overburden(z);
            double ratio = stresses.limitRatio(section.ground().soilAt(z), overburden);
            found.add(stresses);
            ratios.add(ratio);
            table.row(
                    point.x(),
                    z,
                    NONE.of(stresses.vertical()).decimals(2),
                    NONE.of(stresses.horizontal()).decimals(2),
                    NONE.of(stresses.shear()).decimals(2),
                    NONE.of(stresses.mean()).decimals(2),
                    overburden,
                    NONE.of(ratio).decimals(3));
        }
        sheet.value("verticalStress", found.stream().map(Stresses::vertical).toList());
        sheet.value("horizontalStress", found.stream().map(Stresses::horizontal).toList());
        sheet.value("shearStress", found.stream().map(Stresses::shear).toList());
        sheet.value("meanStress", found.stream().map(Stresses::mean).toList());
        sheet.value("limitRatio", ratios);
    }

    /** Always by the half-space: on a smooth base the thrust would hang on the arbitrary width of the block. */
    private static void wall(Section section, double pitDepth, Worksheet sheet) {
        sheet.section("section.wall", Sections.publication(sheet));
        sheet.say("wallRule", M.of(pitDepth));
        ElasticField field = section.with(StressModel.HALF_SPACE).field();
        DoubleUnaryOperator pressure = z -> Math.max(0, field.at(0, z).horizontal());
        double slice = pitDepth / WALL_SLICES;
        double force = 0;
        double moment = 0;
        double greatest = 0;
        for (int i = 0; i < WALL_SLICES; i++) {
            double z = (i + 0.5) * slice;
            double value = pressure.applyAsDouble(z);
            force += value * slice;
            moment += value * slice * z;
            greatest = Math.max(greatest, value);
        }
        sheet.value("maxWallPressure", sheet.given("maxWallPressure", "σ_x,max", greatest, KPA));
        sheet.value("wallForce", sheet.given("wallForce", "E_q", force, KN_PER_M));
        if (force > 0) {
            sheet.value("wallForceDepth", sheet.given("wallForceDepth", "z_E", moment / force, M));
        }
        sheet.figure("wallPressure", () -> SectionCharts.wallPressure(sheet, section, pressure, pitDepth));
    }
}
