package org.osnova.workbench.internal.pages;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.engine.Review;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Look;

/** Says which analyses the project lacks, and adds them. It is hidden when there are none. */
final class AdviceBar {

    private final Session session;
    private final Composite bar;
    private final Label text;

    AdviceBar(Composite column, Session session) {
        this.session = session;
        bar = Look.across(new Composite(column, SWT.NONE));
        bar.setBackground(Look.colour(Look.NOTICE));
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 4).applyTo(bar);
        text = Look.across(Look.label(bar, ""));
        text.setBackground(bar.getBackground());
        Look.button(bar, "addAdvised", session.results()::addAdvised);
        Look.include(bar, false);
    }

    void refresh() {
        List<Review.Advice> advice = session.results().advice();
        bar.setEnabled(session.results().isComplete());
        if (session.results().isComplete()) {
            text.setText(Words.label(Words.text(
                    "missing",
                    advice.stream()
                            .map(missing -> Text.concat(
                                    missing.method().title(),
                                    missing.subjects().size() > 1
                                            ? " (" + missing.subjects().size() + ")"
                                            : ""))
                            .toList())));
            text.setToolTipText(
                    advice.stream().map(missing -> Words.of(missing.text())).collect(Collectors.joining("\n")));
            Look.include(bar, !advice.isEmpty());
            bar.getParent().layout(true, true);
        }
    }
}
