package org.osnova.method.shallow.ui;

import java.util.function.Consumer;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.text.Language;
import org.osnova.text.Messages;
import org.osnova.text.Text;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.PageSite;

/** What both pages are made of: drawings on the left, and a column of controls on the right. */
record Panes(Composite drawings, Composite controls, Language language) {
    static final Messages WORDS = Messages.of(Panes.class);

    static Panes in(Composite parent, PageSite site) {
        SashForm sash = new SashForm(parent, SWT.HORIZONTAL);
        Panes panes = new Panes(new Composite(sash, SWT.NONE), new Composite(sash, SWT.NONE), site.language());
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(panes.drawings);
        GridLayoutFactory.swtDefaults().applyTo(panes.controls);
        sash.setWeights(3, 2);
        return panes;
    }

    /** A canvas that takes a share of the spare height, on top of this many pixels. */
    static FigureCanvas canvas(Composite parent, int height) {
        FigureCanvas canvas = new FigureCanvas(parent);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, height).applyTo(canvas);
        return canvas;
    }

    /** A wrapping label, as the way to set its text. */
    Consumer<Text> label(Composite parent) {
        Label label = new Label(parent, SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(label);
        return text -> {
            label.setText(text.plain(language).replace("&", "&&"));
            parent.layout();
        };
    }
}
