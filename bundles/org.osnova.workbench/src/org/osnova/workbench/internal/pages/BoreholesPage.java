package org.osnova.workbench.internal.pages;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.Survey;
import org.osnova.calc.kit.GroundSection;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Side;
import org.osnova.geotech.Profile;
import org.osnova.model.Borehole;
import org.osnova.model.Layer;
import org.osnova.model.ModelFactory;
import org.osnova.model.ModelPackage;
import org.osnova.model.Project;
import org.osnova.model.meta.Copies;
import org.osnova.text.Refusal;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Column;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Look;

/** The boreholes, the chosen one's layers, and its column drawn beside them. */
public final class BoreholesPage implements Page {

    private final Session session;
    private final Grid holes;
    private final Label title;
    private final Grid layers;
    private final FigureCanvas picture;

    public BoreholesPage(Composite parent, Session session) {
        this.session = session;
        Project project = session.project();
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        SashForm left = new SashForm(sash, SWT.VERTICAL);
        holes = new Grid(
                        Look.column(left),
                        "boreholes",
                        session,
                        Column.all(ModelPackage.Literals.BOREHOLE),
                        project::getBoreholes,
                        () -> Optional.of(Newcomers.add(
                                project.getBoreholes(), ModelFactory.eINSTANCE.createBorehole(), "borehole")))
                .onSelect(session::select);
        Look.fill(holes.control());
        Composite lower = Look.column(left);
        title = Look.across(Look.heading(lower, ""));
        layers = new Grid(
                lower,
                "layers",
                session,
                List.of(
                        Column.of(ModelPackage.Literals.LAYER, "soil", 200),
                        Column.of(ModelPackage.Literals.LAYER, "bottom", 130)),
                () -> chosen().<List<Layer>>map(Borehole::getLayers).orElse(List.of()),
                () -> chosen().map(hole -> {
                    Layer layer = ModelFactory.eINSTANCE.createLayer();
                    hole.getLayers().add(layer);
                    return layer;
                }));
        Look.fill(layers.control());
        picture = new FigureCanvas(sash);
        Look.weigh(left, "boreholes.left", 45, 55);
        Look.weigh(sash, "boreholes", 58, 42);
    }

    private Optional<Borehole> chosen() {
        return Stream.of(session.selected(Borehole.class), session.project().getBoreholes())
                .flatMap(List::stream)
                .findFirst();
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.RESULTS) {
            return;
        }
        holes.refresh();
        holes.showSelected(session.selection());
        layers.refresh();
        title.setText(Words.label(
                chosen().map(hole -> Words.text("layersOf", Words.id(hole))).orElse(Words.text("layers"))));
        picture.show(chosen().map(this::column).orElse(new Figure()));
    }

    private Figure column(Borehole hole) {
        Survey survey = session.snapshot().survey();
        try {
            Profile profile = survey.profile(session.snapshot().copyOf(hole, Borehole.class));
            return new GroundSection(profile, profile.end(), 0).figure().stretched();
        } catch (Refusal unfinished) {
            return new Figure().label(0, 0, Side.CENTRE, Words.text("completeLayers"), Colour.GREY);
        }
    }

    @Override
    public void focus(EObject object, String key) {
        if (key.equals("layers")) {
            layers.select(0, 0, false);
        } else if (!holes.focus(object, key) && !layers.focus(object, key)) {
            holes.focus(Copies.top(object), "");
        }
    }
}
