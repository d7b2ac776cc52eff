package org.osnova.workbench.internal.widgets;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.osnova.calc.Monitor;
import org.osnova.calc.result.Message;
import org.osnova.text.Refusal;
import org.osnova.text.Text;
import org.osnova.workbench.internal.Settings;
import org.osnova.workbench.internal.Words;

/** Questions, messages, file choosers and long work. */
public final class Dialogs {

    private Dialogs() {}

    public static Shell shell() {
        Shell active = Display.getCurrent().getActiveShell();
        return active != null
                ? active
                : PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell();
    }

    /** Runs a user's action, and shows a refusal as a message. */
    public static void guarded(Runnable action) {
        try {
            action.run();
        } catch (Refusal refusal) {
            ask(MessageDialog.ERROR, Message.of(Message.Severity.ERROR, refusal).text(), "ok");
        }
    }

    public static void tell(Text message) {
        ask(MessageDialog.INFORMATION, message, "ok");
    }

    /** @return the key of the button pressed; the last if the dialog was closed */
    public static String ask(int kind, Text question, String... buttons) {
        return ask(kind, question, 0, buttons);
    }

    /** @param preferred the index of the button that Enter presses */
    public static String ask(int kind, Text question, int preferred, String... buttons) {
        int answer = new MessageDialog(
                        shell(),
                        "Osnova",
                        null,
                        Words.label(question),
                        kind,
                        preferred,
                        Arrays.stream(buttons).map(Words::get).toArray(String[]::new))
                .open();
        return buttons[answer < 0 ? buttons.length - 1 : answer];
    }

    /** Names the file in any refusal of the work. */
    public static <T> T about(Path file, Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw new Refusal(Text.concat(
                    file, ": ", Message.of(Message.Severity.ERROR, refusal).text()));
        }
    }

    public static List<Path> open(String... extensions) {
        FileDialog dialog = chooser(
                SWT.OPEN | SWT.MULTI,
                Settings.projectFolder(),
                Arrays.stream(extensions)
                        .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";")));
        dialog.setText(Words.get("openTitle"));
        return dialog.open() == null
                ? List.of()
                : Arrays.stream(dialog.getFileNames())
                        .map(name -> Path.of(dialog.getFilterPath()).resolve(name))
                        .toList();
    }

    /** Suggests a file beside this one, with its name and this extension. */
    public static Optional<Path> save(Path beside, String extension) {
        FileDialog dialog = chooser(SWT.SAVE, beside.toAbsolutePath().getParent(), "*." + extension);
        dialog.setText(Words.get("saveTitle"));
        dialog.setFileName(beside.getFileName().toString().replaceFirst("\\.[^.]*$", "") + "." + extension);
        dialog.setOverwrite(true);
        Optional<String> chosen = Optional.ofNullable(dialog.open());
        Optional<Path> file = chosen.map(name ->
                Path.of(name.toLowerCase(Locale.ROOT).endsWith("." + extension) ? name : name + "." + extension));
        // The chooser has not asked about a name that was completed here.
        return file.filter(full -> full.toString().equals(chosen.get())
                || !Files.exists(full)
                || ask(MessageDialog.WARNING, Words.text("exists", full), "overwrite", "cancel")
                        .equals("overwrite"));
    }

    private static FileDialog chooser(int style, Path folder, String pattern) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setFilterPath(folder.toString());
        dialog.setFilterExtensions(new String[] {pattern});
        return dialog;
    }

    /** Does work off the UI thread behind a progress bar; empty if the user cancels it. */
    public static <T> Optional<T> working(Function<Monitor, T> work) {
        AtomicReference<Optional<T>> answer = new AtomicReference<>(Optional.empty());
        try {
            new ProgressMonitorDialog(shell()).run(true, true, progress -> {
                progress.beginTask(Words.get("working"), 100);
                answer.set(Optional.of(work.apply(new Monitor() {
                    private int shown;

                    @Override
                    public void progress(double share) {
                        progress.worked(Math.max(0, (int) (100 * share) - shown));
                        shown = Math.max(shown, (int) (100 * share));
                    }

                    @Override
                    public boolean isCancelled() {
                        return progress.isCanceled();
                    }
                })));
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                throw e.getCause() instanceof Refusal refusal
                        ? refusal
                        : new Refusal(Words.text("internal", e.getCause().toString()));
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        return answer.get();
    }
}
