package org.osnova.workbench.internal.widgets;

import java.util.List;
import java.util.function.UnaryOperator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.LineAttributes;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.Transform;
import org.eclipse.swt.widgets.Control;
import org.osnova.figure.Point;
import org.osnova.figure.paper.Mark;
import org.osnova.text.Span;

/** Paints a paper's marks on the screen. */
public final class Painter {

    private final Font font;

    public Painter(Control owner) {
        font = new Font(owner.getDisplay(), "DejaVu Sans", 24, SWT.NORMAL);
        owner.addListener(SWT.Dispose, event -> font.dispose());
    }

    /** @param corner the pixel of the paper's lower left corner */
    public void paint(GC gc, List<Mark> marks, Point corner, double pixelsPerMm) {
        gc.setAntialias(SWT.ON);
        gc.setFillRule(SWT.FILL_EVEN_ODD);
        gc.setFont(font);
        UnaryOperator<Point> screen = point -> corner.plus(point.x() * pixelsPerMm, -point.y() * pixelsPerMm);
        for (Mark mark : marks) {
            if (mark instanceof Mark.Path path) {
                path(gc, path, screen, pixelsPerMm);
            } else {
                words(gc, (Mark.Words) mark, screen, pixelsPerMm);
            }
        }
    }

    private static void path(GC gc, Mark.Path mark, UnaryOperator<Point> screen, double scale) {
        Path path = new Path(gc.getDevice());
        for (List<Point> part : mark.parts()) {
            for (int i = 0; i < part.size(); i++) {
                Point at = screen.apply(part.get(i));
                if (i == 0) {
                    path.moveTo((float) at.x(), (float) at.y());
                } else {
                    path.lineTo((float) at.x(), (float) at.y());
                }
            }
            if (mark.closed()) {
                path.close();
            }
        }
        mark.fill().ifPresent(fill -> {
            gc.setBackground(Look.colour(fill));
            gc.fillPath(path);
        });
        if (mark.pen().width() > 0) {
            float[] dash = mark.pen().dash().pattern();
            for (int i = 0; i < dash.length; i++) {
                dash[i] *= (float) scale;
            }
            gc.setForeground(Look.colour(mark.pen().colour()));
            gc.setLineAttributes(new LineAttributes(
                    (float) Math.max(0.6, mark.pen().width() * scale),
                    SWT.CAP_FLAT,
                    SWT.JOIN_ROUND,
                    dash.length == 0 ? SWT.LINE_SOLID : SWT.LINE_CUSTOM,
                    dash.length == 0 ? null : dash,
                    0,
                    10));
            gc.drawPath(path);
        }
        path.dispose();
    }

    /** Each span is scaled to the width that it was laid out for, whatever font the system gives. */
    private static void words(GC gc, Mark.Words words, UnaryOperator<Point> screen, double scale) {
        gc.setForeground(Look.colour(words.colour()));
        List<Point> starts = words.starts();
        int ascent = gc.getFontMetrics().getAscent() + gc.getFontMetrics().getLeading();
        for (int i = 0; i < starts.size(); i++) {
            Span span = words.spans().get(i);
            if (!span.text().isBlank()) {
                float factor = (float) (words.face().width(span.text(), words.size(span))
                        * scale
                        / Math.max(1, gc.stringExtent(span.text()).x));
                Point at = screen.apply(starts.get(i));
                Transform place = new Transform(gc.getDevice());
                place.translate((float) at.x(), (float) at.y());
                place.rotate(words.vertical() ? -90 : 0);
                place.scale(factor, factor);
                gc.setTransform(place);
                gc.drawString(span.text(), 0, -ascent, true);
                gc.setTransform(null);
                place.dispose();
            }
        }
    }
}
