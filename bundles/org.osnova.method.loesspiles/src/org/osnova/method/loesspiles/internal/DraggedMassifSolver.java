package org.osnova.method.loesspiles.internal;

import static org.osnova.text.Unit.KN;
import static org.osnova.text.Unit.KN_PER_M;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;

import java.util.Objects;
import java.util.OptionalDouble;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.PileSite;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.calc.kit.GroundSection;
import org.osnova.calc.kit.Working;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Pen;
import org.osnova.figure.Point;
import org.osnova.geotech.Base;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.Resistance;
import org.osnova.geotech.Setting;
import org.osnova.geotech.Settlement;
import org.osnova.geotech.Summation;
import org.osnova.method.collapsible.api.Deformation;
import org.osnova.method.collapsible.api.Loess;
import org.osnova.method.loesspiles.DraggedMassif;
import org.osnova.method.piles.api.PileFigures;
import org.osnova.model.Load;
import org.osnova.model.LoadKind;
import org.osnova.model.ModelPackage;
import org.osnova.text.Unit;

/** The pressure and settlement of the conditional massif of piles through loess, with the drag. */
@Component
public final class DraggedMassifSolver implements Solver<DraggedMassif> {
    @Override
    public void solve(DraggedMassif analysis, Context context, Worksheet sheet) {
        PileSite site = context.piles();
        LoessPiles piles = LoessPiles.of(sheet, site, analysis);
        double tip = site.tipDepth();
        if (Compare.atMost(tip, piles.loess().depth())) {
            throw sheet.refuse(
                    site.pile(),
                    ModelPackage.Literals.PILE__LENGTH,
                    "tipAboveStratum",
                    M.of(tip),
                    M.of(piles.loess().depth()));
        }
        Downdrag drag = Downdrag.of(sheet, piles);
        Profile ground = piles.ground();

        sheet.section(piles.isWall() ? "section.wallMassif" : "section.massif", Loess.textbook(sheet, "1.10"));
        double top = Math.max(piles.loess().depth(), site.depth());
        double widening = sheet.calc(
                "widening", "c = h*tan((φ_m/4)°)", M, tip - top, ground.mean(top, tip, Material::frictionAngle));
        Base outline = piles.isWall()
                ? Base.strip(piles.wallWidth())
                : Base.rectangle(site.outline().width(), site.outline().height());
        Base base = base(sheet, outline, widening);
        Load load = site.greatest(LoadKind.SERVICE);
        double hung = sheet.value("massifDrag", massifDrag(sheet, piles, drag, outline));
        double pressure = sheet.value(
                "pressure",
                sheet.calc(
                        "pressure",
                        "p = (N + W + F_m)/A_m",
                        KPA,
                        load.getVertical(),
                        weight(sheet, piles, base.area()),
                        hung,
                        base.area()));
        if (Compare.atMost(pressure, 0)) {
            throw sheet.refuse(load, ModelPackage.Literals.LOAD__VERTICAL, "pulledOut", KPA.of(pressure));
        }
        Setting setting = site.setting().at(tip);
        sheet.check(
                "pressure",
                "p ≤ R",
                pressure,
                sheet.value(
                        "resistance", Working.resistance(sheet, Resistance.of(ground, setting, base.width()), setting)),
                KPA);

        Settlement settlement = Deformation.settle(sheet, Summation.of(site.edition(), ground, base, tip, pressure));
        Working.checkSettlement(
                sheet,
                site.edition(),
                OptionalDouble.of(piles.limit(sheet)),
                sheet.value("settlement", settlement.value()));
        stripSettlement(sheet, analysis, piles, load.getVertical() + hung);
        draw(sheet, piles, top, widening, settlement);
    }

    private static void draw(Worksheet sheet, LoessPiles piles, double top, double widening, Settlement settlement) {
        PileSite site = piles.site();
        sheet.figure(
                "figure.massif",
                () -> piles.isWall()
                        ? wallFigure(sheet, piles, settlement)
                        : PileFigures.massif(
                                sheet, site, top, widening, settlement.depth(), settlement.summation()::stress));
    }

    private static Base base(Worksheet sheet, Base outline, double widening) {
        double width =
                sheet.value("massifWidth", sheet.calc("massifWidth", "b_m = b_0 + 2*c", M, outline.width(), widening));
        return outline.isStrip()
                ? Base.strip(width)
                : Base.rectangle(
                        width,
                        sheet.value(
                                "massifLength",
                                sheet.calc("massifLength", "l_m = l_0 + 2*c", M, outline.length(), widening)));
    }

    private static Unit force(LoessPiles piles) {
        return piles.isWall() ? KN_PER_M : KN;
    }

    /** The piles' drag, but no more friction than the group's outline can take. */
    private static double massifDrag(Worksheet sheet, LoessPiles piles, Downdrag drag, Base outline) {
        double perimeter = outline.isStrip() ? 2 : 2 * (outline.width() + outline.length());
        return drag.friction()
                .map(friction -> sheet.calc(
                        "massifDrag",
                        "F_m = min(n*F_n, Q*u_0)",
                        force(piles),
                        piles.count(),
                        drag.force(),
                        friction.sumTo(drag.neutralDepth()),
                        perimeter))
                .orElseGet(() -> sheet.calc("massifDrag", "F_m = n*F_n", force(piles), piles.count(), drag.force()));
    }

    private static double weight(Worksheet sheet, LoessPiles piles, double area) {
        PileSite site = piles.site();
        return sheet.calc(
                "massifWeight",
                "W = 20*d*A_m + (A_m - n*A)*(σ_zg,h - σ_zg,d) + 25*n*A*L",
                force(piles),
                site.depth(),
                area,
                piles.count(),
                site.area(),
                piles.ground().overburden(site.tipDepth()),
                piles.ground().overburden(site.depth()),
                site.length());
    }

    private static void stripSettlement(Worksheet sheet, DraggedMassif analysis, LoessPiles piles, double load) {
        Double factor = analysis.getStripFactor();
        if (factor == null || !piles.isWall()) {
            return;
        }
        sheet.section("section.strip", Clause.SNIP_PILES.appendix("3"));
        Material soil = piles.ground().soilAt(piles.site().tipDepth());
        double line = Objects.requireNonNullElseGet(
                analysis.getStripLoad(), () -> load + weight(sheet, piles, piles.wallWidth()));
        sheet.value(
                "stripSettlement",
                sheet.calc(
                        "stripSettlement",
                        "s′ = q*(1 - ν^2)*δ_0/(π*E)",
                        MM,
                        line,
                        soil.get(Property.POISSON_RATIO),
                        factor,
                        soil.modulus()));
    }

    private static Figure wallFigure(Worksheet sheet, LoessPiles piles, Settlement settlement) {
        PileSite site = piles.site();
        double tip = site.tipDepth();
        double width = settlement.summation().base().width();
        double row = (piles.wallWidth() - site.size()) / 2;
        GroundSection section = new GroundSection(
                        piles.ground(), tip + 1.2 * settlement.depth().value() + 1, width)
                .zone(0, width, 0, tip, Colour.ORANGE.pale(), sheet.text("section.massif"))
                .block(-row, site.size(), site.depth(), tip)
                .block(row, site.size(), site.depth(), tip)
                .block(0, piles.wallWidth() + 0.2, site.depth() - 0.5, site.depth());
        section.overlay()
                .outline(Pen.THIN, Point.box(-width / 2, 0, width / 2, -tip))
                .dimension(-width / 2, 0, width / 2, 0, 5);
        return section.stresses(tip, settlement.depth(), settlement.summation()::stress)
                .figure();
    }
}
