package org.osnova.workbench.internal.widgets;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.figure.Colour;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Units;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Verdict;

/** The checks of some results, each with its mark, its two sides and a bar of its utilisation; and any error. */
public final class CheckBars {

    private static final int BAR = 70;

    private final Composite box;
    private final Canvas canvas;
    private final Label errors;
    private List<Check> checks = List.of();
    private boolean stale;

    public CheckBars(Composite parent) {
        box = Look.column(parent);
        canvas = Look.across(Look.named(new Canvas(box, SWT.DOUBLE_BUFFERED), "checks"));
        errors = Look.across(Look.label(box, ""));
        errors.setForeground(Look.colour(Colour.RED));
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.getAccessible()
                .addAccessibleListener(
                        AccessibleListener.getNameAdapter(event -> event.result = canvas.getToolTipText()));
        if (parent.getLayout() instanceof GridLayout) {
            Look.across(box);
        }
    }

    /** Pales what is shown, since it is for older inputs. */
    public void markStale() {
        stale = true;
        errors.setEnabled(false);
        canvas.redraw();
    }

    public void show(List<Result> results, boolean withErrors) {
        checks = results.stream()
                .flatMap(result -> result.checks().stream())
                .map(Units::shown)
                .toList();
        stale = false;
        errors.setEnabled(true);
        errors.setText(results.stream()
                .filter(result -> withErrors)
                .flatMap(result -> result.messages().stream())
                .filter(message -> message.severity() == Message.Severity.ERROR)
                .map(message -> Words.label(message.text()))
                .distinct()
                .collect(Collectors.joining("\n")));
        Look.include(errors, !errors.getText().isEmpty());
        canvas.setToolTipText(checks.stream()
                .map(check -> Words.of(Text.concat(check.name(), ": ", check.comparison(), ", ", check.percent())))
                .collect(Collectors.joining("\n")));
        ((GridData) canvas.getLayoutData()).heightHint = checks.size() * pitch();
        box.getParent().layout(true, true);
        canvas.redraw();
    }

    private int pitch() {
        GC gc = new GC(canvas);
        int height = gc.getFontMetrics().getHeight() + 4;
        gc.dispose();
        return Math.max(height, 20);
    }

    private void paint(GC gc) {
        int width = canvas.getClientArea().width;
        int pitch = pitch();
        int percent = gc.stringExtent("1000 %").x;
        gc.setAlpha(stale ? 70 : 255);
        for (int i = 0; i < checks.size(); i++) {
            Check check = checks.get(i);
            int y = i * pitch;
            String sides = Words.of(check.comparison());
            String share = Words.of(check.percent());
            int sidesAt = width - percent - BAR - 8 - gc.stringExtent(sides).x;
            gc.drawImage(Look.icon(stale ? Verdict.PENDING : check.holds() ? Verdict.PASS : Verdict.FAIL), 0, y + 2);
            gc.setForeground(Look.colour(check.holds() ? Colour.BLACK : Colour.RED));
            String name = Words.of(check.name());
            while (name.length() > 4 && gc.stringExtent(name).x > sidesAt - 28) {
                name = name.substring(0, name.length() - 2) + "…";
            }
            gc.drawString(name, 22, y + 1, true);
            gc.drawString(sides, sidesAt, y + 1, true);
            gc.drawString(share, width - gc.stringExtent(share).x, y + 1, true);
            bar(gc, check, new Rectangle(width - percent - BAR, y + 5, BAR, 10));
        }
    }

    static void bar(GC gc, Check check, Rectangle place) {
        gc.setBackground(Look.colour(new Colour(0xdfe3e7)));
        gc.fillRectangle(place);
        gc.setBackground(
                Look.colour(!check.holds() ? Colour.RED : check.severity() > 0.95 ? Colour.ORANGE : Colour.GREEN));
        gc.fillRectangle(place.x, place.y, (int) (place.width * Math.min(1, check.severity())), place.height);
    }
}
