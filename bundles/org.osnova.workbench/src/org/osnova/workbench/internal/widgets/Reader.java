package org.osnova.workbench.internal.widgets;

import org.eclipse.swt.SWT;
import org.eclipse.swt.browser.Browser;
import org.eclipse.swt.browser.LocationListener;
import org.eclipse.swt.browser.ProgressListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.osnova.figure.paper.Svg;
import org.osnova.model.file.Json;
import org.osnova.report.Note;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Words;

/** Shows our own HTML. It keeps its place in the text when that is replaced, and goes nowhere else. */
public final class Reader {

    private final Browser browser;
    private String body = "";
    private boolean loaded;

    public Reader(Composite parent, String id) {
        browser = Look.named(new Browser(parent, SWT.NONE), id);
        browser.addProgressListener(ProgressListener.completedAdapter(event -> {
            if (!loaded) {
                loaded = true;
                show(body);
            }
        }));
        browser.addListener(SWT.MenuDetect, event -> event.doit = false);
        browser.addLocationListener(
                LocationListener.changingAdapter(event -> event.doit = !loaded || event.location.contains("#")));
        browser.setText(Note.emptyPage(Words.LANGUAGE));
    }

    public Control control() {
        return browser;
    }

    /** @param html a page's body, or a whole page */
    public void show(String html) {
        body = html.contains("<body>") ? html.substring(html.indexOf("<body>") + "<body>".length()) : html;
        if (loaded && !browser.isDisposed()) {
            browser.execute("document.body.innerHTML = " + Json.of(body).line()
                    + "; document.body.style.opacity = 1; document.body.style.fontSize = '13px';");
        }
    }

    public void say(Text message) {
        show("<p class=\"quiet\">" + Svg.escape(Words.of(message)) + "</p>");
    }

    public void fail(Text cause) {
        show("<p class=\"fail\">" + Svg.escape(Words.of(cause)) + "</p>");
    }

    /** Pales the text, since it is for older inputs. */
    public void markStale() {
        if (loaded) {
            browser.execute("document.body.style.opacity = 0.3;");
        }
    }

    public void toTop() {
        if (loaded) {
            browser.execute("window.scrollTo(0, 0);");
        }
    }
}
