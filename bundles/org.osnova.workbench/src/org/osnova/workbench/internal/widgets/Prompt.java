package org.osnova.workbench.internal.widgets;

import java.util.List;
import java.util.function.DoubleSupplier;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.osnova.calc.result.Message;
import org.osnova.figure.Colour;
import org.osnova.text.Numbers;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.Words;

/** A dialog that stays open, saying why, for as long as its action is refused. */
public final class Prompt {

    private final Shell shell =
            Look.named(new Shell(Dialogs.shell(), SWT.DIALOG_TRIM | SWT.RESIZE | SWT.APPLICATION_MODAL), "prompt");
    private final Composite body = Look.fill(new Composite(shell, SWT.NONE));

    public Prompt(String titleKey) {
        shell.setText(Words.get(titleKey).replace("…", "").replace("&", ""));
        GridLayoutFactory.fillDefaults().margins(10, 10).applyTo(shell);
        GridLayoutFactory.fillDefaults().numColumns(2).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
    }

    /** A grid of two columns, for controls of the caller's own. */
    public Composite body() {
        return body;
    }

    public Text field(String key, String initial) {
        return field(key, "", initial);
    }

    public Text field(String key, String unit, String initial) {
        Look.label(body, Words.get(key) + (unit.isEmpty() ? "" : ", " + unit));
        Text field = Look.named(new Text(body, SWT.BORDER), key);
        field.setText(initial);
        field.addListener(SWT.FocusIn, event -> field.selectAll());
        GridDataFactory.fillDefaults().grab(true, false).hint(260, SWT.DEFAULT).applyTo(field);
        return field;
    }

    /** A field whose number is refused unless it lies between the two. */
    public DoubleSupplier number(String key, double initial, double least, double most) {
        Text field = field(key, Numbers.exact(initial, Words.LANGUAGE));
        return () -> Numbers.parse(field.getText()).stream()
                .filter(value -> value >= least && value <= most)
                .findFirst()
                .orElseThrow(() -> {
                    field.setFocus();
                    field.selectAll();
                    return new Refusal(Words.text("numberBetween", Words.text(key), least, most));
                });
    }

    public Combo choice(String key, List<String> items) {
        Look.label(body, Words.get(key));
        return Look.across(Look.named(Look.combo(body, items, () -> {}), key));
    }

    /** Shows the dialog until its action succeeds or the user cancels. */
    public void open(String actionKey, Runnable action) {
        Label fault = Look.across(Look.named(Look.label(shell, ""), "fault"));
        fault.setForeground(Look.colour(Colour.RED));
        Composite buttons = Look.bar(shell);
        GridDataFactory.fillDefaults().align(SWT.END, SWT.CENTER).applyTo(buttons);
        if (!actionKey.equals("close")) {
            Look.button(buttons, "cancel", shell::close);
        }
        shell.setDefaultButton(Look.button(buttons, actionKey, () -> {
            try {
                action.run();
                shell.close();
            } catch (Refusal refusal) {
                fault.setText(
                        Words.label(Message.of(Message.Severity.ERROR, refusal).text()));
                shell.setSize(
                        shell.getSize().x,
                        Math.max(
                                shell.getSize().y,
                                Math.min(
                                        shell.computeSize(shell.getClientArea().width, SWT.DEFAULT).y,
                                        shell.getMonitor().getClientArea().height)));
                shell.layout();
            }
        }));
        shell.pack();
        Rectangle owner = shell.getParent().getBounds();
        shell.setLocation(
                Math.max(0, owner.x + (owner.width - shell.getSize().x) / 2),
                Math.max(0, owner.y + (owner.height - shell.getSize().y) / 3));
        Display display = shell.getDisplay();
        shell.open();
        while (!shell.isDisposed()) {
            if (!display.readAndDispatch()) {
                display.sleep();
            }
        }
    }

    /** Presses the default button, as a double click in a list should. */
    public void accept() {
        shell.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    }
}
