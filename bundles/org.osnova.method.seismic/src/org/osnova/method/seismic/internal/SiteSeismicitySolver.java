package org.osnova.method.seismic.internal;

import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.NONE;

import java.util.List;
import java.util.stream.Stream;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Profile;
import org.osnova.method.seismic.Category;
import org.osnova.method.seismic.SiteSeismicity;

/** The site's intensity from the region's and the ground's category. */
@Component
public final class SiteSeismicitySolver implements Solver<SiteSeismicity> {
    @Override
    public void solve(SiteSeismicity analysis, Context context, Worksheet sheet) {
        Profile ground = context.ground();
        Shaking.open(sheet, context.edition());
        List<Categories.Piece> pieces = Categories.pieces(sheet, analysis, context, ground);
        Category category = Categories.ofSite(sheet, context.edition(), pieces);
        sheet.value("categoryThickness", Categories.thickness(pieces));
        sheet.value("soilCategory", category);
        int intensity = Shaking.corrected(sheet, analysis, category);
        sheet.value("siteIntensity", intensity);
        sheet.value(
                "groundAcceleration", sheet.given("groundAcceleration", "A", Shaking.acceleration(intensity), NONE));
        sheet.check("intensity", "I ≤ 9", intensity, 9, NONE);
        double liquefiable =
                sheet.value("liquefiableThickness", Categories.warnOfLiquefaction(sheet, analysis, context, ground));
        if (!analysis.isLiquefactionHandled()) {
            sheet.cite(Clause.OWN).check("liquefaction", "h_liq ≤ 0", liquefiable, 0, M);
        }
        sheet.warn("mayLiquefy");
        sheet.figure("categories", () -> SeismicFigures.column(sheet, ground, pieces));

        sheet.section("section.measures", Clause.of(sheet.text("source.textbook")));
        sheet.say("measure.always");
        sheet.say(category.getValue() >= Category.THREE_VALUE ? "measure.softGround" : "measure.firmGround");
        Stream.of(
                        "measure.piles",
                        "measure.masonry",
                        "measure.masonryDetails",
                        "measure.infill",
                        "measure.isolation",
                        "measure.existing")
                .forEach(sheet::say);
    }
}
