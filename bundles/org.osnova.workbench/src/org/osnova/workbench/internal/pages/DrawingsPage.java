package org.osnova.workbench.internal.pages;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.report.Drawings;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Background;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Snapshot;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Look;

/** The drawing sheets: a preview, and their export. */
public final class DrawingsPage implements Page {

    private final Session session;
    private final Combo sheets;
    private final org.eclipse.swt.widgets.Text route;
    private final Label message;
    private final FigureCanvas canvas;
    private final Background background = new Background();
    private Optional<Drawings> drawings = Optional.empty();

    public DrawingsPage(Composite parent, Session session) {
        this.session = session;
        Composite column = Look.column(parent);
        Composite bar = Look.bar(column);
        sheets = Look.combo(bar, List.of(Words.get("sheet", 1, 100)), this::showSheet);
        Look.label(bar, Words.get("sectionThrough"));
        route = Look.named(new org.eclipse.swt.widgets.Text(bar, SWT.BORDER), "route");
        route.setLayoutData(new RowData(240, SWT.DEFAULT));
        route.setMessage(Words.get("route.hint"));
        route.addListener(SWT.Modify, event -> draw());
        for (Drawings.Format format : Drawings.Format.values()) {
            Look.named(
                            Look.button(
                                    bar,
                                    "export",
                                    () -> drawings.ifPresent(ready -> Dialogs.save(
                                                    session.file(),
                                                    format.name().toLowerCase(Locale.ROOT))
                                            .ifPresent(file -> Dialogs.about(
                                                    file,
                                                    () -> Dialogs.working(monitor -> ready.write(file, format)))))),
                            "export." + format)
                    .setText(format + "…");
        }
        message = Look.across(Look.label(column, ""));
        message.setForeground(Look.colour(Colour.RED));
        canvas = Look.fill(Look.named(new FigureCanvas(column), "sheet"));
        parent.addListener(SWT.Dispose, event -> background.cancel());
    }

    private void draw() {
        Snapshot snapshot = session.snapshot();
        List<String> boreholes = Arrays.stream(route.getText().split("[;,]"))
                .map(String::strip)
                .filter(id -> !id.isEmpty())
                .toList();
        drawings = Optional.empty();
        canvas.markStale();
        background.run(
                monitor -> new Drawings(snapshot.survey(), boreholes, Words.LANGUAGE),
                ready -> {
                    int shown = sheets.getSelectionIndex();
                    drawings = Optional.of(ready);
                    Look.items(
                            sheets,
                            IntStream.rangeClosed(1, ready.papers().size())
                                    .mapToObj(sheet -> Words.get(
                                            "sheet", sheet, ready.papers().size()))
                                    .toList());
                    sheets.select(Math.max(0, Math.min(shown, ready.papers().size() - 1)));
                    say(Text.join(" ", ready.warnings()));
                    showSheet();
                },
                refusal -> {
                    say(snapshot.survey().explain(refusal).text());
                    canvas.show(new Figure());
                });
    }

    private void say(Text text) {
        message.setText(Words.label(text));
        Look.include(message, !message.getText().isEmpty());
    }

    private void showSheet() {
        drawings.ifPresent(ready -> canvas.show(ready.papers().get(sheets.getSelectionIndex())));
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.MODEL) {
            draw();
        }
    }
}
