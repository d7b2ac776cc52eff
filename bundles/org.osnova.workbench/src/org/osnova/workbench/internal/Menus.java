package org.osnova.workbench.internal;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PlatformUI;
import org.osnova.calc.engine.Installed;
import org.osnova.exchange.ProjectWorkbook;
import org.osnova.exchange.Spreadsheet;
import org.osnova.model.meta.Copies;
import org.osnova.text.Language;
import org.osnova.text.Text;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.session.Workspace;
import org.osnova.workbench.internal.widgets.Dialogs;
import org.osnova.workbench.internal.widgets.Flush;
import org.osnova.workbench.internal.widgets.Look;
import org.osnova.workbench.internal.widgets.Removal;

/** The menu bar. It is plain SWT, so that nothing of the IDE gets into it, and its keys work in either keyboard layout. */
final class Menus {

    private record Shortcut(char letter, Runnable action) {}

    private final List<Shortcut> shortcuts = List.of(
            new Shortcut('n', Projects::create),
            new Shortcut('o', Projects::choose),
            new Shortcut('s', () -> current().ifPresent(Projects::save)),
            new Shortcut('z', () -> step(Session::undo)),
            new Shortcut('y', () -> step(Session::redo)),
            new Shortcut('w', Menus::close),
            new Shortcut('i', () -> current().ifPresent(ImportDialog::open)));

    Menus(Shell shell) {
        Menu bar = new Menu(shell, SWT.BAR);
        submenu(bar, "menu.file", Menus::file);
        submenu(bar, "menu.edit", Menus::edit);
        submenu(bar, "menu.view", Menus::view);
        submenu(bar, "menu.help", Menus::help);
        shell.setMenuBar(bar);
        shell.getDisplay().addFilter(SWT.KeyDown, event -> {
            if (event.widget instanceof Control control && control.getShell() == shell) {
                key(event);
            }
        });
        shell.getDisplay().addFilter(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_PAGE_NEXT || event.detail == SWT.TRAVERSE_PAGE_PREVIOUS) {
                int by = event.detail == SWT.TRAVERSE_PAGE_NEXT ? 1 : -1;
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                editor().ifPresent(editor -> editor.step(by));
            }
        });
    }

    private void key(Event event) {
        Optional<Runnable> action = shortcuts.stream()
                .filter(shortcut -> Look.isShortcut(event, shortcut.letter))
                .map(Shortcut::action)
                .findFirst();
        if (event.keyCode == SWT.F1) {
            action = Optional.of(Menus::methodHelp);
        }
        if (event.keyCode == SWT.F6) {
            action = Optional.of(Menus::nextPane);
        }
        action.ifPresent(chosen -> {
            event.doit = false;
            event.type = SWT.None;
            event.display.asyncExec(() -> Dialogs.guarded(chosen));
        });
    }

    private static void submenu(Menu parent, String key, Consumer<Menu> filler) {
        MenuItem item = Look.named(new MenuItem(parent, SWT.CASCADE), key);
        item.setText(Words.get(key));
        item.setMenu(Look.filled(new Menu(item), filler));
        filler.accept(item.getMenu());
    }

    private static MenuItem item(Menu menu, String key, String keys, Runnable action) {
        return Look.named(Look.item(menu, SWT.PUSH, Words.get(key) + "\t" + keys, action), key);
    }

    private static Optional<ProjectEditor> editor() {
        return Optional.ofNullable(Input.page())
                .map(IWorkbenchPage::getActiveEditor)
                .filter(ProjectEditor.class::isInstance)
                .map(ProjectEditor.class::cast);
    }

    private static Optional<Session> current() {
        return editor().map(ProjectEditor::session);
    }

    private static void file(Menu menu) {
        item(menu, "newProject", "Ctrl+N", Projects::create);
        item(menu, "openProject", "Ctrl+O", Projects::choose);
        Look.item(menu, "addExisting", () -> Dialogs.open("osnova").forEach(Projects::add));
        submenu(
                menu,
                "recent",
                recent -> Workspace.INSTANCE
                        .recent()
                        .forEach(file -> Look.item(
                                recent, SWT.PUSH, file.toString().replace("&", "&&"), () -> Projects.open(file))));
        Look.item(menu, "examples", StartPage::open);
        current().ifPresent(session -> {
            new MenuItem(menu, SWT.SEPARATOR);
            item(menu, "save", "Ctrl+S", () -> Projects.save(session));
            Look.item(menu, "saveAs", () -> Projects.saveAs(session));
            projectItems(menu, session);
            item(menu, "close", "Ctrl+W", Menus::close);
            new MenuItem(menu, SWT.SEPARATOR);
            item(menu, "import", "Ctrl+I", () -> ImportDialog.open(session));
            Look.item(
                    menu,
                    "exportWorkbook",
                    () -> Dialogs.save(session.file(), "xlsx")
                            .ifPresent(file -> ProjectWorkbook.of(session.project(), Words.LANGUAGE)
                                    .write(file, Spreadsheet.Format.XLSX)));
        });
        Look.item(
                menu,
                "exportTemplate",
                () -> Dialogs.save(Settings.projectFolder().resolve("template"), "xlsx")
                        .ifPresent(
                                file -> ProjectWorkbook.template(Words.LANGUAGE).write(file, Spreadsheet.Format.XLSX)));
        new MenuItem(menu, SWT.SEPARATOR);
        Look.item(menu, "exit", PlatformUI.getWorkbench()::close);
    }

    static void projectItems(Menu menu, Session session) {
        Look.item(menu, "duplicateProject", () -> Projects.duplicate(session));
        Look.item(menu, "rename", () -> Projects.rename(session));
        Look.item(menu, "removeProject", () -> Projects.remove(session));
    }

    private static void close() {
        Optional.ofNullable(Input.page().getActiveEditor())
                .ifPresent(editor -> Input.page().closeEditor(editor, true));
    }

    private static void step(Consumer<Session> way) {
        Flush.typing();
        current().ifPresent(way);
    }

    private static void edit(Menu menu) {
        stepItem(menu, "undo", "Ctrl+Z", Session::undoLabel, Session::undo);
        stepItem(menu, "redo", "Ctrl+Y", Session::redoLabel, Session::redo);
        new MenuItem(menu, SWT.SEPARATOR);
        List<EObject> selection = current().map(Session::selection).orElse(List.of());
        Look.item(
                        menu,
                        "duplicate",
                        () -> current()
                                .ifPresent(session -> session.edit(
                                        Words.text("duplicate"), () -> Copies.into(session.project(), selection))))
                .setEnabled(!selection.isEmpty());
        Look.item(menu, "delete", () -> current().ifPresent(session -> Removal.delete(session, selection)))
                .setEnabled(!selection.isEmpty());
    }

    private static void stepItem(
            Menu menu, String key, String keys, Function<Session, Optional<String>> label, Consumer<Session> way) {
        Optional<String> what = current().flatMap(label);
        MenuItem item = item(menu, key, keys, () -> step(way));
        item.setText(Words.get(key)
                + what.map(text -> ": " + text.replace("&", "&&").replace("…", ""))
                        .orElse("") + "\t" + keys);
        item.setEnabled(what.isPresent());
    }

    private static void view(Menu menu) {
        item(menu, "nextTab", "Ctrl+PgDn", () -> editor().ifPresent(editor -> editor.step(1)));
        item(menu, "nextPane", "F6", Menus::nextPane);
        Look.item(menu, "resetLayout", () -> Input.page().resetPerspective());
        new MenuItem(menu, SWT.SEPARATOR);
        for (Units units : Units.values()) {
            Look.named(Look.item(menu, SWT.RADIO, Words.get("units." + units), () -> showIn(units)), "units." + units)
                    .setSelection(Units.chosen() == units);
        }
        new MenuItem(menu, SWT.SEPARATOR);
        for (Language language : Language.values()) {
            Look.item(menu, SWT.RADIO, language == Language.RU ? "Русский" : "English", () -> {
                        Settings.setLanguage(language);
                        Dialogs.tell(Text.of(Words.text("afterRestart").plain(language)));
                    })
                    .setSelection(Words.LANGUAGE == language);
        }
    }

    private static void showIn(Units units) {
        Flush.typing();
        Settings.set("units", units.name());
        Workspace.INSTANCE
                .sessions()
                .forEach(session -> ProjectEditor.find(session).ifPresent(ProjectEditor::rebuild));
    }

    private static void nextPane() {
        IWorkbenchPage page = Input.page();
        List<IWorkbenchPart> parts = Stream.<IWorkbenchPart>of(
                        page.findView(Navigator.ID), page.getActiveEditor(), page.findView(ProblemsView.ID))
                .filter(Objects::nonNull)
                .toList();
        page.activate(parts.get((parts.indexOf(page.getActivePart()) + 1) % parts.size()));
    }

    private static void help(Menu menu) {
        item(menu, "help", "F1", Menus::methodHelp);
        Look.item(menu, "tutorial", () -> HelpWindow.show("tutorial"));
        Look.item(menu, "manual", () -> HelpWindow.show("workbench"));
        new MenuItem(menu, SWT.SEPARATOR);
        Look.item(menu, "plugins", PluginsDialog::open);
        Look.item(
                menu,
                "about",
                () -> Dialogs.tell(Words.text(
                        "about.text",
                        Installed.version(),
                        Workspace.ENGINE.catalogue().methods().size())));
    }

    private static void methodHelp() {
        editor().flatMap(ProjectEditor::analysisInView)
                .ifPresentOrElse(HelpWindow::show, () -> HelpWindow.show("workbench"));
    }
}
