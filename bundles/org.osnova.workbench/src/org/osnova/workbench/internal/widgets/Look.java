package org.osnova.workbench.internal.widgets;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Widget;
import org.osnova.figure.Colour;
import org.osnova.figure.Point;
import org.osnova.workbench.internal.Settings;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Verdict;

/** Small controls, colours and icons, made the same way everywhere. */
public final class Look {

    /** The key of the widget data by which tests find a control. */
    public static final String ID = "org.osnova.id";

    public static final Colour FAULT = new Colour(0xffd9d9);
    public static final Colour NOTICE = new Colour(0xfdf3e0);

    private Look() {}

    public static Color colour(Colour colour) {
        return new Color(colour.red(), colour.green(), colour.blue());
    }

    public static Image icon(String name) {
        String key = "org.osnova." + name;
        if (JFaceResources.getImageRegistry().getDescriptor(key) == null) {
            JFaceResources.getImageRegistry()
                    .put(
                            key,
                            ImageDescriptor.createFromURL(
                                    Platform.getBundle("org.osnova.workbench").getEntry("icons/" + name + ".svg")));
        }
        return JFaceResources.getImage(key);
    }

    public static Image icon(Verdict verdict) {
        return icon(verdict.key());
    }

    public static <T extends Widget> T named(T widget, String id) {
        widget.setData(ID, id);
        return widget;
    }

    /** A box with its children one under another. */
    public static Composite column(Composite parent) {
        Composite box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().margins(4, 4).spacing(4, 4).applyTo(box);
        return box;
    }

    /** A row of controls across a column; it wraps when it is narrow. */
    public static Composite bar(Composite column) {
        Composite bar = new Composite(column, SWT.NONE);
        RowLayoutFactory.fillDefaults().center(true).spacing(4).applyTo(bar);
        return across(bar);
    }

    public static <T extends Control> T across(T control) {
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(40, SWT.DEFAULT)
                .applyTo(control);
        return control;
    }

    public static <T extends Control> T fill(T control) {
        GridDataFactory.fillDefaults().grab(true, true).hint(40, 40).applyTo(control);
        return control;
    }

    /** Shows or hides a child of a column, with the room that it takes. */
    public static void include(Control control, boolean shown) {
        if (control.getVisible() != shown) {
            ((GridData) control.getLayoutData()).exclude = !shown;
            control.setVisible(shown);
            control.getParent().layout();
        }
    }

    /** Panes with a movable border, whose place is remembered under the name. Call it once the panes are there. */
    public static void weigh(SashForm sash, String name, int... weights) {
        String stored = Settings.get("sash." + name, "");
        int[] kept = stored.matches("\\d{1,6}( \\d{1,6})*")
                ? Arrays.stream(stored.split(" ")).mapToInt(Integer::parseInt).toArray()
                : weights;
        sash.setWeights(kept.length == weights.length ? kept : weights);
        sash.addListener(
                SWT.Dispose,
                event -> Settings.set(
                        "sash." + name,
                        Arrays.stream(sash.getWeights())
                                .mapToObj(Integer::toString)
                                .collect(Collectors.joining(" "))));
    }

    public static Label label(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(text);
        return label;
    }

    public static Label heading(Composite parent, String text) {
        Label label = label(parent, text);
        label.setFont(JFaceResources.getFontRegistry().getBold(JFaceResources.DIALOG_FONT));
        return label;
    }

    /** A button with the message of this key, which is also its id. */
    public static Button button(Composite parent, String key, Runnable action) {
        return button(parent, SWT.PUSH, key, action);
    }

    public static Button button(Composite parent, int style, String key, Runnable action) {
        Button button = named(new Button(parent, style), key);
        button.setText(Words.get(key));
        button.addListener(SWT.Selection, event -> Dialogs.guarded(action));
        return button;
    }

    public static Combo combo(Composite parent, List<String> items, Runnable action) {
        Combo combo = new Combo(parent, SWT.READ_ONLY);
        combo.setItems(items.toArray(String[]::new));
        combo.select(0);
        combo.addListener(SWT.Selection, event -> action.run());
        return combo;
    }

    /** Changes the items only if they differ, since that is slow and closes the list. */
    public static void items(Combo combo, List<String> items) {
        if (!List.of(combo.getItems()).equals(items)) {
            combo.setItems(items.toArray(String[]::new));
        }
    }

    public static org.eclipse.swt.widgets.Text search(Composite parent, String hintKey, Runnable action) {
        org.eclipse.swt.widgets.Text search = named(
                new org.eclipse.swt.widgets.Text(parent, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL), hintKey);
        search.setMessage(Words.get(hintKey));
        search.addListener(SWT.Modify, event -> action.run());
        return across(search);
    }

    public static MenuItem item(Menu menu, int style, String text, Runnable action) {
        MenuItem item = new MenuItem(menu, style);
        item.setText(text);
        item.addListener(SWT.Selection, event -> {
            if (style != SWT.RADIO || item.getSelection()) {
                Dialogs.guarded(action);
            }
        });
        return item;
    }

    public static MenuItem item(Menu menu, String key, Runnable action) {
        return named(item(menu, SWT.PUSH, Words.get(key), action), key);
    }

    /** A menu that is filled afresh each time that it is shown. */
    public static Menu filled(Menu menu, Consumer<Menu> filler) {
        menu.addListener(SWT.Show, event -> {
            Arrays.stream(menu.getItems()).forEach(MenuItem::dispose);
            filler.accept(menu);
        });
        return menu;
    }

    /** The way that an arrow key points, y upward; (0, 0) for any other key. */
    public static Point arrow(Event event) {
        return new Point(
                event.keyCode == SWT.ARROW_RIGHT ? 1 : event.keyCode == SWT.ARROW_LEFT ? -1 : 0,
                event.keyCode == SWT.ARROW_UP ? 1 : event.keyCode == SWT.ARROW_DOWN ? -1 : 0);
    }

    /** Whether the key is Ctrl with this Latin letter, or with the one on the same key of a Russian keyboard. */
    public static boolean isShortcut(Event event, char letter) {
        int key = "abcdefghijklmnopqrstuvwxyz".indexOf(letter);
        return (event.stateMask & SWT.MODIFIER_MASK) == SWT.MOD1
                && (event.keyCode == letter || event.keyCode == "фисвуапршолдьтщзйкыегмцчня".charAt(key));
    }
}
