package org.osnova.workbench.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Grid;
import org.osnova.workbench.internal.widgets.Look;

/** Drives real widgets. Tests run on the UI thread, so waiting means pumping events. */
final class Ui {

    private Ui() {}

    static Shell shell() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    static <T extends Control> Stream<T> all(Class<T> type) {
        return Arrays.stream(Display.getCurrent().getShells())
                .flatMap(Ui::descendants)
                .filter(Control::isVisible)
                .filter(type::isInstance)
                .map(type::cast);
    }

    static <T extends Control> Optional<T> look(Class<T> type, String id) {
        return all(type).filter(control -> id.equals(control.getData(Look.ID))).reduce((first, last) -> last);
    }

    static <T extends Control> T find(Class<T> type, String id) {
        waitUntil("there is a control " + id, () -> look(type, id).isPresent());
        return look(type, id).orElseThrow();
    }

    static void waitUntil(String what, BooleanSupplier condition) {
        long deadline = System.nanoTime() + 60_000_000_000L;
        while (!condition.getAsBoolean()) {
            if (System.nanoTime() > deadline) {
                screenshot("timeout");
                fail("Timed out waiting until " + what);
            }
            if (!Display.getCurrent().readAndDispatch()) {
                java.util.concurrent.locks.LockSupport.parkNanos(5_000_000);
            }
        }
    }

    static void pause(int milliseconds) {
        long end = System.nanoTime() + milliseconds * 1_000_000L;
        AtomicBoolean drained = new AtomicBoolean();
        Display.getCurrent().asyncExec(() -> drained.set(true));
        waitUntil("the pause is over", () -> drained.get() && System.nanoTime() > end);
    }

    static void calculated(Session session) {
        waitUntil("the results are there", session.results()::isComplete);
    }

    static void press(String id) {
        waitUntil(id + " is enabled", () -> find(Button.class, id).isEnabled());
        find(Button.class, id).notifyListeners(SWT.Selection, new Event());
    }

    static void type(String id, String text) {
        find(Text.class, id).setText(text);
        find(Text.class, id).notifyListeners(SWT.FocusOut, new Event());
    }

    static void key(Control control, int code, int modifiers) {
        Event event = new Event();
        event.keyCode = code;
        event.character = modifiers == 0 && code < SWT.KEYCODE_BIT ? (char) code : 0;
        event.stateMask = modifiers;
        control.notifyListeners(SWT.KeyDown, event);
    }

    static void mouse(Control control, int type, double x, double y) {
        Event event = new Event();
        event.button = 1;
        event.x = (int) Math.round(x);
        event.y = (int) Math.round(y);
        control.notifyListeners(type, event);
    }

    /** Puts the cursor in a cell of a table. */
    static Control cell(String table, int column, int row) {
        ((Grid) find(Control.class, table).getData()).select(column, row, false);
        pause(20);
        return find(Control.class, table);
    }

    static void paste(String table, int column, int row, String block) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {block}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        key(cell(table, column, row), 'v', SWT.MOD1);
    }

    /** Types over a cell and presses Enter. */
    static void enter(String table, int column, int row, String text) {
        key(cell(table, column, row), '1', 0);
        find(Text.class, "cell").setText(text);
        find(Text.class, "cell").traverse(SWT.TRAVERSE_RETURN);
    }

    static void menu(String title, String item) {
        Menu menu = Arrays.stream(shell().getMenuBar().getItems())
                .filter(top -> title.equals(top.getData(Look.ID)))
                .findFirst()
                .orElseThrow()
                .getMenu();
        menu.notifyListeners(SWT.Show, new Event());
        MenuItem found = Arrays.stream(menu.getItems())
                .filter(each -> item.equals(each.getData(Look.ID)))
                .findFirst()
                .orElseThrow();
        found.setSelection(true);
        found.notifyListeners(SWT.Selection, new Event());
    }

    /** Runs an action that opens a modal dialog, and the steps inside that dialog's own event loop. */
    static void inDialog(Runnable opener, Runnable steps) {
        List<Shell> before = List.of(Display.getCurrent().getShells());
        List<Throwable> failures = new ArrayList<>();
        AtomicBoolean ran = new AtomicBoolean();
        Display.getCurrent().timerExec(50, new Runnable() {
            @Override
            public void run() {
                List<Shell> dialogs = Arrays.stream(Display.getCurrent().getShells())
                        .filter(shell -> !before.contains(shell) && shell.isVisible())
                        .toList();
                if (dialogs.isEmpty()) {
                    if (!ran.get()) {
                        Display.getCurrent().timerExec(50, this);
                    }
                    return;
                }
                ran.set(true);
                try {
                    steps.run();
                    assertTrue(
                            dialogs.get(0).isDisposed(),
                            () -> "The dialog stayed open: "
                                    + look(Label.class, "fault").map(Label::getText));
                } catch (RuntimeException | AssertionError e) {
                    failures.add(e);
                    dialogs.forEach(Shell::dispose);
                }
            }
        });
        opener.run();
        assertTrue(ran.getAndSet(true), "No dialog opened");
        if (!failures.isEmpty()) {
            throw new AssertionError(failures.get(0));
        }
    }

    /** Presses the button with this message in the question that the action asks. */
    static void answer(Runnable opener, String key) {
        inDialog(
                opener,
                () -> all(Button.class)
                        .filter(button ->
                                button.getShell() != shell() && button.getText().equals(Words.get(key)))
                        .findFirst()
                        .orElseThrow()
                        .notifyListeners(SWT.Selection, new Event()));
    }

    /** Leaves a picture of the screen in {@code target/pictures}, if {@code -Dosnova.pictures=true} asks for them. */
    static void picture(String name) {
        if (Boolean.getBoolean("osnova.pictures")) {
            // Away from the fields, whose tips would cover them.
            Display.getCurrent().setCursorLocation(600, 5);
            pause(900);
            screenshot(name);
        }
    }

    private static void screenshot(String name) {
        Display display = Display.getCurrent();
        Image image = new Image(display, display.getBounds().width, display.getBounds().height);
        GC gc = new GC(display);
        gc.copyArea(image, 0, 0);
        gc.dispose();
        ImageLoader loader = new ImageLoader();
        loader.data = new ImageData[] {image.getImageData()};
        new File("target/pictures").mkdirs();
        loader.save("target/pictures/" + Words.LANGUAGE.code() + "-" + name + ".png", SWT.IMAGE_PNG);
        image.dispose();
    }

    private static Stream<Control> descendants(Control control) {
        Control[] children = control instanceof Composite composite ? composite.getChildren() : new Control[0];
        return Stream.concat(Stream.of(control), Arrays.stream(children).flatMap(Ui::descendants));
    }
}
