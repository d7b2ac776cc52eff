package org.osnova.method.retrofit.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MM;
import static org.osnova.text.Unit.NONE;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import org.osgi.service.component.annotations.Component;
import org.osnova.calc.Clause;
import org.osnova.calc.Context;
import org.osnova.calc.Solver;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Trust;
import org.osnova.method.retrofit.BuildingTilt;
import org.osnova.method.retrofit.RetrofitPackage;
import org.osnova.method.retrofit.Righting;
import org.osnova.method.retrofit.SurveyMark;

/** A building's tilt from levelling, and the correction at each mark that would right it. */
@Component
public final class BuildingTiltSolver implements Solver<BuildingTilt> {

    private record Span(int first, int second, double distance, double slope) {}

    @Override
    public void solve(BuildingTilt analysis, Context context, Worksheet sheet) {
        List<SurveyMark> marks = analysis.getMarks();
        if (marks.size() < 3) {
            throw sheet.refuse(analysis, RetrofitPackage.Literals.BUILDING_TILT__MARKS, "fewMarks");
        }
        if (Compare.above(analysis.getTargetTilt(), analysis.getTiltLimit())) {
            throw sheet.refuse(analysis, RetrofitPackage.Literals.BUILDING_TILT__TARGET_TILT, "targetOverLimit");
        }
        Span steepest = steepest(marks, sheet);
        sheet.section("tilt", Clause.MECHANICS);
        TiltPlane plane = TiltPlane.through(analysis, sheet);
        double tilt = sheet.value(
                "tilt",
                sheet.calc(
                        "tilt",
                        "i = sqrt(g_x^2 + g_y^2)/1000",
                        NONE,
                        plane.slope().x(),
                        plane.slope().y()));
        sheet.value("direction", sheet.given("direction", "θ", plane.direction(), DEGREE));
        sheet.value(
                "maxWarp",
                sheet.given(
                        "maxWarp",
                        "max|s − w|",
                        Compare.rounded(marks.stream()
                                .mapToDouble(mark -> Math.abs(mark.getSettlement() - plane.at(TiltPlane.place(mark))))
                                .max()
                                .orElseThrow()),
                        MM));
        boolean holds = sheet.check("tilt", "i ≤ i_u", tilt, analysis.getTiltLimit(), NONE);
        double local = sheet.cite(Clause.OWN)
                .calc(
                        sheet.text("steepestPair", steepest.first + 1, steepest.second + 1),
                        "i_l = abs(s_1 - s_2)/(1000*L)",
                        NONE,
                        marks.get(steepest.first).getSettlement(),
                        marks.get(steepest.second).getSettlement(),
                        steepest.distance);
        sheet.check("localTilt", "i_l ≤ i_u", sheet.value("localTilt", local), analysis.getTiltLimit(), NONE);
        sheet.figure("figure.marks", () -> RetrofitFigures.marks(marks, plane, tilt));

        correct(analysis, plane, tilt, sheet);
        List<Righting> methods = Righting.VALUES.stream()
                .filter(method -> !holds && isOpen(method, analysis))
                .toList();
        sheet.value("measures", methods);
        if (!holds) {
            sheet.section("section.methods", Clause.of(sheet.text("source.textbook")));
            sheet.restsOn(Trust.RECONSTRUCTED, "basis.methods");
        }
        methods.forEach(method -> sheet.say("advice." + method.getLiteral()));
    }

    /** The two marks with the greatest slope between them; two at one place are refused. */
    private static Span steepest(List<SurveyMark> marks, Worksheet sheet) {
        Span steepest = new Span(0, 1, 0, -1);
        for (int j = 1; j < marks.size(); j++) {
            sheet.progress((double) j / marks.size());
            for (int i = 0; i < j; i++) {
                double distance = TiltPlane.place(marks.get(i)).distance(TiltPlane.place(marks.get(j)));
                if (Compare.below(distance, 0.01)) {
                    throw sheet.refuse(marks.get(j), RetrofitPackage.Literals.SURVEY_MARK__X, "samePlace", i + 1);
                }
                double slope =
                        Math.abs(marks.get(i).getSettlement() - marks.get(j).getSettlement()) / distance;
                if (slope > steepest.slope) {
                    steepest = new Span(i, j, distance, slope);
                }
            }
        }
        return steepest;
    }

    private static void correct(BuildingTilt analysis, TiltPlane plane, double tilt, Worksheet sheet) {
        sheet.section("section.correction", Clause.MECHANICS);
        double share = Compare.atMost(tilt, analysis.getTargetTilt())
                ? sheet.given("shareRemoved", "k", 0, NONE)
                : sheet.calc("shareRemoved", "k = 1 - i_t/i", NONE, analysis.getTargetTilt(), tilt);
        double[] levels = analysis.getMarks().stream()
                .map(TiltPlane::place)
                .mapToDouble(plane::at)
                .toArray();
        DoubleSummaryStatistics range = Arrays.stream(levels).summaryStatistics();
        double[] lowering = Arrays.stream(levels)
                .map(level -> Compare.rounded(share * (range.getMax() - level)))
                .toArray();
        double[] lifting = Arrays.stream(levels)
                .map(level -> Compare.rounded(share * (level - range.getMin())))
                .toArray();
        sheet.value("lowering", lowering);
        sheet.value("lifting", lifting);
        sheet.say("correctionRule");
        Table table = sheet.table("table.marks")
                .column("SurveyMark")
                .symbol("x", M)
                .symbol("y", M)
                .symbol("s", MM)
                .symbol("w", MM)
                .column("lowering", "", MM)
                .column("lifting", "", MM);
        for (int i = 0; i < levels.length; i++) {
            SurveyMark mark = analysis.getMarks().get(i);
            table.row(i + 1, mark.getX(), mark.getY(), mark.getSettlement(), levels[i], lowering[i], lifting[i]);
        }
    }

    private static boolean isOpen(Righting method, BuildingTilt analysis) {
        return switch (method) {
            case CONTROLLED_WETTING -> analysis.isCollapsible() && !analysis.isPiled();
            case SOIL_EXTRACTION -> !analysis.isPiled();
            case DEWATERING -> analysis.isGroundwater() && !analysis.isPiled();
            case UNDERPIN_LOW_SIDE -> true;
            case RELEASE_PILES -> analysis.isPiled();
            case JACK_WALLS -> !analysis.isFramed();
            case ADJUST_COLUMNS -> analysis.isFramed();
        };
    }
}
