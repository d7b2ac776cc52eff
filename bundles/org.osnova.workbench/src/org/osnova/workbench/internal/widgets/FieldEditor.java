package org.osnova.workbench.internal.widgets;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.osnova.figure.Chart;
import org.osnova.figure.Colour;
import org.osnova.figure.Figure;
import org.osnova.figure.Point;
import org.osnova.model.Sweep;
import org.osnova.model.meta.Field;
import org.osnova.model.meta.Inputs;
import org.osnova.model.meta.Pairs;
import org.osnova.text.Refusal;
import org.osnova.workbench.FigureCanvas;
import org.osnova.workbench.internal.Units;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;

/** The control of one plain field in a form. Typing takes effect as it pauses; text that the field cannot take is marked, and changes nothing. */
final class FieldEditor {

    private static final int PAUSE = 250;

    private final Session session;
    private final List<EObject> objects;
    private final Field field;
    private final Control control;
    private final Label fault;
    private final Optional<FigureCanvas> plot;
    private final Runnable relayout;
    private final Runnable commit = this::commit;
    private boolean setting;
    private boolean typed;

    FieldEditor(Composite parent, Session session, List<EObject> objects, Field field, Runnable relayout) {
        this.session = session;
        this.objects = objects;
        this.field = field;
        this.relayout = relayout;
        control = Look.named(create(parent), field.key());
        control.setToolTipText(Values.help(field));
        boolean withUnit = field.isNumeric();
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .span(field.isPairs() ? 3 : withUnit ? 1 : 2, 1)
                .hint(90, field.isPairs() ? 90 : SWT.DEFAULT)
                .minSize(80, 0)
                .applyTo(control);
        if (withUnit) {
            Look.label(parent, Values.unit(field));
        }
        fault = Look.named(Look.label(parent, ""), field.key() + ".fault");
        fault.setForeground(Look.colour(Colour.RED));
        fault.setVisible(false);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .exclude(true)
                .applyTo(fault);
        plot = field.kind() == Field.Kind.CURVE ? Optional.of(new FigureCanvas(parent)) : Optional.empty();
        plot.ifPresent(canvas ->
                GridDataFactory.fillDefaults().span(3, 1).hint(40, 170).applyTo(canvas));
    }

    private Control create(Composite parent) {
        if (field.kind() == Field.Kind.BOOLEAN && field.defaultValue().isPresent()) {
            Button box = new Button(parent, SWT.CHECK);
            box.addListener(SWT.Selection, event -> apply(Words.of(field.show(box.getSelection()))));
            return box;
        }
        boolean listed = field.kind() == Field.Kind.REFERENCE
                || objects.get(0) instanceof Sweep && Set.of("input", "result").contains(field.key())
                || !Values.choices(objects.get(0), field).isEmpty();
        if (listed && !field.isMany() && Values.choices(objects.get(0), field).size() <= 300) {
            Combo combo = new Combo(parent, SWT.READ_ONLY);
            combo.addListener(SWT.Selection, event -> apply(combo.getText()));
            // Scrolling the form must not change a value that passes under the pointer.
            combo.addListener(SWT.MouseWheel, event -> event.doit = false);
            return combo;
        }
        Text text = new Text(parent, SWT.BORDER | (field.isPairs() ? SWT.MULTI | SWT.V_SCROLL : SWT.SINGLE));
        text.addListener(SWT.Modify, event -> {
            if (!setting) {
                typed = true;
                text.getDisplay().timerExec(PAUSE, commit);
            }
        });
        text.addListener(SWT.DefaultSelection, event -> finish());
        text.addListener(SWT.FocusOut, event -> finish());
        text.addListener(SWT.Traverse, event -> {
            event.doit |= event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS;
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                typed = false;
                session.retract(this);
                refresh();
            }
        });
        text.setData(Flush.KEY, (Runnable) this::finish);
        return text;
    }

    private void finish() {
        commit();
        session.settle();
    }

    private void commit() {
        if (!typed || control.isDisposed()) {
            return;
        }
        String text = ((Text) control).getText();
        try {
            Values.parse(objects.get(0), field, text);
            session.amend(this, field.label(), () -> objects.forEach(object -> Values.set(object, field, text)));
            typed = false;
            if (!control.isDisposed()) {
                mark(modelFault());
            }
        } catch (Refusal refusal) {
            session.retract(this);
            mark(Words.of(refusal.reason()));
        }
    }

    private void apply(String text) {
        Dialogs.guarded(() ->
                session.edit(field.label(), () -> objects.forEach(object -> Values.set(object, field, text))));
    }

    private String modelFault() {
        return Inputs.fault(objects.get(0), field)
                .map(found -> Words.of(found.reason()))
                .orElse("");
    }

    void refresh() {
        EObject first = objects.get(0);
        String given = Values.text(first, field);
        String standIn = Values.standIn(session, first, field);
        control.setEnabled(field.appliesTo(first));
        plot.ifPresent(canvas -> canvas.show(curve()));
        if (typed) {
            return;
        }
        if (control instanceof Button box) {
            box.setSelection(field.value(first).equals(Optional.of(true)));
        } else if (control instanceof Combo combo) {
            Look.items(
                    combo,
                    Stream.concat(
                                    Stream.of("")
                                            .filter(blank ->
                                                    field.defaultValue().isEmpty()),
                                    Values.choices(first, field).values().stream())
                            .toList());
            combo.select(Math.max(0, combo.indexOf(given.isEmpty() ? standIn : given)));
        } else if (control instanceof Text text) {
            text.setMessage(field.isMany() && standIn.isEmpty() ? Words.get("listHint") : standIn);
            setting = true;
            if (!text.getText().equals(given) && !(text.isFocusControl() && means(text.getText()))) {
                text.setText(given);
            }
            setting = false;
        }
        mark(modelFault());
    }

    /** Whether the text, though written otherwise, is the value that the field has. */
    private boolean means(String text) {
        try {
            return Values.parse(objects.get(0), field, text)
                    .equals(objects.get(0).eIsSet(field.feature()) ? field.value(objects.get(0)) : Optional.empty());
        } catch (Refusal other) {
            return false;
        }
    }

    private Figure curve() {
        Units.Shown x = Units.shown(field.xUnit());
        Units.Shown y = Units.shown(field.unit());
        List<Point> points = field.value(objects.get(0)).stream()
                .flatMap(pairs -> ((Pairs) pairs).list().stream())
                .map(pair -> new Point(pair.x() / x.factor(), pair.y() / y.factor()))
                .toList();
        org.osnova.text.Text none = org.osnova.text.Text.EMPTY;
        return new Chart(
                        Chart.title(org.osnova.text.Text.symbol(field.xSymbol()), x.unit()),
                        Chart.title(org.osnova.text.Text.symbol(field.symbol()), y.unit()))
                .include(0, 0)
                .curve(none, points)
                .dots(none, Colour.BLUE, points)
                .figure();
    }

    private void mark(String cause) {
        if (control instanceof Text) {
            control.setBackground(cause.isEmpty() ? null : Look.colour(Look.FAULT));
        }
        if (!fault.getText().equals(cause.replace("&", "&&"))) {
            fault.setText(cause.replace("&", "&&"));
            Look.include(fault, !cause.isEmpty());
            fault.getParent().layout();
            relayout.run();
        }
    }

    boolean focus() {
        if (control instanceof Text text) {
            text.selectAll();
        }
        control.setFocus();
        return true;
    }
}
