package org.osnova.workbench.internal;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.osnova.calc.engine.PluginFolder;
import org.osnova.text.Text;
import org.osnova.workbench.internal.session.Verdict;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Listing;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Prompt;

/** Lists the plug-ins, and installs and removes them as {@code osnova plugin} does. */
final class PluginsDialog {

    private PluginsDialog() {}

    static void open() {
        PluginFolder folder = new PluginFolder();
        Prompt prompt = new Prompt("plugins");
        Composite column = Look.column(prompt.body());
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .grab(true, true)
                .hint(820, 420)
                .applyTo(column);
        Composite bar = Look.bar(column);
        Listing<PluginFolder.Entry> list = listing(column);
        Label status = Look.across(Look.label(
                column, Words.label(Text.join(" ", Workspace.ENGINE.catalogue().faults()))));
        Runnable changed = () -> {
            list.show(folder.list());
            status.setText(Words.get("afterRestart"));
            column.layout();
        };
        Consumer<Path> install = source -> {
            if (Dialogs.ask(
                            MessageDialog.WARNING,
                            Text.concat(source, "\n\n", PluginFolder.CAUTION),
                            "install",
                            "cancel")
                    .equals("install")) {
                folder.install(source);
                changed.run();
            }
        };
        Look.button(bar, "installFile", () -> Dialogs.open("jar", "zip").forEach(install));
        Look.button(
                bar,
                "installSite",
                () -> Optional.ofNullable(new DirectoryDialog(column.getShell()).open())
                        .map(Path::of)
                        .ifPresent(install));
        Look.button(
                bar,
                "removeOrSwitch",
                () -> list.selected().forEach(entry -> {
                    if (entry.origin() == PluginFolder.Origin.SWITCHED_OFF) {
                        folder.install(Path.of(entry.name()));
                    } else {
                        folder.remove(entry.name());
                    }
                    changed.run();
                }));
        list.show(folder.list());
        prompt.open("close", () -> {});
    }

    private static Listing<PluginFolder.Entry> listing(Composite parent) {
        return new Listing<PluginFolder.Entry>(parent, "plugins")
                .icon(entry -> Look.icon(
                        entry.fault().isPresent()
                                ? Verdict.ERROR
                                : entry.origin() == PluginFolder.Origin.SWITCHED_OFF ? Verdict.NONE : Verdict.PASS))
                .column("name", 270, PluginFolder.Entry::name)
                .column("version", 170, PluginFolder.Entry::version)
                .column("origin", 170, entry -> Words.of(entry.origin()))
                .column(
                        "description",
                        600,
                        entry -> entry.fault().map(Words::of).orElse(""));
    }
}
