package org.osnova.report;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.osnova.calc.Survey;
import org.osnova.calc.kit.GeologicalSection;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Dxf;
import org.osnova.figure.paper.Paper;
import org.osnova.figure.paper.Pdf;
import org.osnova.figure.paper.Svg;
import org.osnova.geotech.Terrain;
import org.osnova.model.Foundation;
import org.osnova.model.Project;
import org.osnova.model.file.Disk;
import org.osnova.model.meta.Selection;
import org.osnova.text.Language;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** A project's drawings on A3 sheets at standard scales: the plan with its schedule, each distinct foundation, and the geological section. */
public final class Drawings {

    /** The formats, by the extensions of their files. */
    public enum Format {
        SVG,
        PDF,
        DXF
    }

    private static final int[] SCALES = {
        10, 20, 25, 40, 50, 75, 100, 200, 400, 500, 1000, 2000, 5000, 10_000, 20_000, 50_000
    };

    private final Project project;
    private final Language language;
    private final Sheets sheets;
    private final List<Text> warnings = new ArrayList<>();
    private final List<Paper> papers;

    /** @param boreholes the ids of those that the section passes through, in order; empty for a route of Osnova's choosing */
    public Drawings(Survey survey, List<String> boreholes, Language language) {
        this.project = survey.project();
        this.language = language;
        this.sheets = new Sheets(language);
        Selection.of(project.getBoreholes(), boreholes, "Borehole");
        List<Foundation> foundations = project.getFoundations().stream()
                .filter(foundation -> foundation.getVariantOf() == null)
                .toList();
        Schedule schedule = new Schedule(survey, foundations);
        if (foundations.isEmpty() && project.getBoreholes().isEmpty()) {
            throw new Refusal(Words.text("nothingToDraw"));
        }
        List<Point> line = sectionLine(survey, boreholes);
        if (!foundations.isEmpty()) {
            new PlanSheets(project, schedule, line, language).addTo(sheets);
            schedule.tables(language).forEach(table -> sheets.add(Words.text("schedule"), table));
            schedule.kinds().forEach(this::foundation);
        }
        if (!line.isEmpty()) {
            section(GeologicalSection.along(survey.terrain(), line, foundations));
        }
        this.papers = sheets.framed(project);
    }

    /** What was left out, and why. */
    public List<Text> warnings() {
        return warnings;
    }

    public List<Paper> papers() {
        return papers;
    }

    private List<Point> sectionLine(Survey survey, List<String> ids) {
        try {
            Terrain terrain = survey.terrain();
            List<Point> line = GeologicalSection.places(
                    ids.isEmpty()
                            ? GeologicalSection.route(terrain, 8)
                            : ids.stream()
                                    .flatMap(id -> terrain.soundings().stream()
                                            .filter(hole -> hole.id().equals(id)))
                                    .toList());
            GeologicalSection.along(terrain, line, List.of());
            return line;
        } catch (Refusal refusal) {
            if (!ids.isEmpty() || project.getFoundations().isEmpty()) {
                throw refusal;
            }
            warnings.add(Words.text("noSection", survey.explain(refusal).text()));
            return List.of();
        }
    }

    /** The least standard scale, from this one on, at which a length in m takes no more than so many mm. */
    static int scale(double length, double room, int least) {
        return Arrays.stream(SCALES)
                .filter(scale -> scale >= least && 1000 * length / scale <= room)
                .findFirst()
                .orElse(1_000_000);
    }

    private void foundation(Schedule.Kind kind) {
        List<Figure> views = kind.views();
        double across =
                views.stream().mapToDouble(view -> view.extent().width()).max().orElse(1);
        int scale = Math.max(
                scale(across, 150, 20),
                scale(
                        views.stream()
                                .mapToDouble(view -> view.extent().height())
                                .max()
                                .orElse(1),
                        125,
                        20));
        sheets.turn();
        for (int i = 0; i < views.size(); i++) {
            Text caption = Text.concat(
                    i == 0 ? kind.mark() : Text.concat(kind.mark(), ", " + i + "–" + i), " (1:" + scale + ")");
            sheets.add(
                    Text.concat(Words.text("foundation"), " ", kind.mark()),
                    Sheets.captioned(
                            views.get(i).scaled(1000.0 / scale, 1000.0 / scale, language), caption.spans(language)));
        }
    }

    private void section(Figure figure) {
        int across = scale(figure.extent().width(), 345, 100);
        int up = scale(figure.extent().height(), 180, 50);
        sheets.turn();
        sheets.add(
                Words.text("geologicalSection"),
                Sheets.captioned(
                        figure.scaled(1000.0 / across, 1000.0 / up, language),
                        Words.text("sectionCaption", across, up).spans(language)));
    }

    /**
     * Writes the sheets, each file in one step. PDF and DXF hold them all; SVG takes a file a sheet, the later ones named with -2, -3, …
     *
     * @return the files written
     */
    public List<Path> write(Path file, Format format) {
        List<Path> files = new ArrayList<>(List.of(file));
        switch (format) {
            case DXF -> Disk.write(file, out -> out.write(Dxf.of(papers).getBytes(StandardCharsets.UTF_8)));
            case PDF ->
                Disk.write(file, out -> {
                    try (Pdf pdf = new Pdf(Objects.toString(project.getName(), ""), language)) {
                        for (Paper paper : papers) {
                            pdf.insert(pdf.pages(), paper);
                        }
                        pdf.save(out, List.of());
                    }
                });
            case SVG -> {
                IntStream.rangeClosed(2, papers.size())
                        .forEach(sheet -> files.add(file.resolveSibling(
                                file.getFileName().toString().replaceFirst("(\\.[^.]*)?$", "-" + sheet + "$1"))));
                for (int i = 0; i < files.size(); i++) {
                    byte[] svg = ("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n" + Svg.of(papers.get(i)))
                            .getBytes(StandardCharsets.UTF_8);
                    Disk.write(files.get(i), out -> out.write(svg));
                }
            }
        }
        return files;
    }
}
