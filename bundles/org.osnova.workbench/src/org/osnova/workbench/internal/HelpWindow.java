package org.osnova.workbench.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.regex.Pattern;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Shell;
import org.osnova.calc.engine.Installed;
import org.osnova.calc.engine.Method;
import org.osnova.model.Analysis;
import org.osnova.model.file.Decoded;
import org.osnova.model.file.Disk;
import org.osnova.report.Help;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Reader;

/** Shows the manual, from the installation and the plug-ins themselves: no network is needed. */
public final class HelpWindow {

    private HelpWindow() {}

    public static void show(Analysis analysis) {
        Workspace.ENGINE.catalogue().method(analysis).ifPresentOrElse(HelpWindow::show, () -> show("plugins"));
    }

    public static void show(Method method) {
        open().show(Help.page(method, Words.LANGUAGE));
    }

    /** A page of the manual by its name, in the user's language if it has been translated. */
    public static void show(String page) {
        Path manual = Installed.home().resolve("manual");
        Path local = manual.resolve(Words.LANGUAGE.code()).resolve(page + ".md");
        Path file = Files.exists(local) ? local : manual.resolve(page + ".md");
        String html =
                Dialogs.about(file, () -> Help.page(Decoded.of(Disk.read(file)).text(), Words.LANGUAGE));
        // The page is given as text, which may load no file, so its pictures go into it.
        open().show(Pattern.compile("src=\"([\\w./-]+\\.png)\"")
                .matcher(html)
                .replaceAll(image -> "src=\"data:image/png;base64,"
                        + Base64.getEncoder().encodeToString(Disk.read(file.resolveSibling(image.group(1)))) + "\""));
    }

    private static Reader open() {
        Shell owner = Dialogs.shell();
        Shell shell = Look.named(new Shell(owner, SWT.SHELL_TRIM), "help");
        Rectangle screen = owner.getMonitor().getClientArea();
        shell.setText(Words.get("manual"));
        shell.setLayout(new FillLayout());
        shell.setSize(Math.min(900, screen.width), Math.min(800, screen.height - 40));
        Reader reader = new Reader(shell, "help.page");
        shell.open();
        return reader;
    }
}
