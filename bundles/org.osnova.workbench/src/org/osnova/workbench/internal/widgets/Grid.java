package org.osnova.workbench.internal.widgets;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.coordinate.PositionCoordinate;
import org.eclipse.nebula.widgets.nattable.selection.command.SelectRowsCommand;
import org.eclipse.nebula.widgets.nattable.selection.event.ISelectionEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.osnova.figure.Colour;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;
import org.osnova.workbench.internal.widgets.Cells.Cell;

/** A table that is edited as a spreadsheet is: type over a cell or several, paste and copy blocks, fill down. */
public final class Grid {

    private final Cells cells;
    private final Composite box;
    private final GridLayers layers;
    private final NatTable table;
    private final Label status;
    private @Nullable Text editor;
    private Consumer<List<EObject>> onSelect = rows -> {};
    private boolean quiet;

    /** @param adder adds a row to the project inside an edit; empty if there is nothing to add it to */
    public Grid(
            Composite parent,
            String id,
            Session session,
            List<Column> columns,
            Supplier<List<? extends EObject>> rows,
            Supplier<Optional<EObject>> adder) {
        cells = new Cells(session, columns, rows, adder);
        box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 2).applyTo(box);
        layers = new GridLayers(box, cells);
        table = Look.fill(Look.named(layers.table, id));
        table.setData(this);
        status = Look.across(Look.named(new Label(box, SWT.NONE), id + ".status"));
        table.addListener(SWT.KeyDown, this::key);
        table.addListener(SWT.MouseDoubleClick, event -> {
            if (table.getRowPositionByY(event.y) > 0 && table.getColumnPositionByX(event.x) > 0) {
                choose();
            }
        });
        table.addListener(SWT.MouseHover, event -> {
            int column = table.getColumnPositionByX(event.x) > 0 && table.getRowPositionByY(event.y) == 0
                    ? table.getColumnIndexByPosition(table.getColumnPositionByX(event.x))
                    : -1;
            table.setToolTipText(
                    column < 0 ? null : Values.help(columns.get(column).field()));
        });
        table.addListener(SWT.MouseWheel, event -> close());
        table.setMenu(Look.filled(new Menu(table), this::menu));
        layers.selection.addLayerListener(event -> {
            if (event instanceof ISelectionEvent) {
                selectionChanged();
            }
        });
    }

    public Composite control() {
        return box;
    }

    /** Hears of the rows that the user chooses. */
    public Grid onSelect(Consumer<List<EObject>> listener) {
        onSelect = listener;
        return this;
    }

    public void refresh() {
        int before = cells.rows().size();
        Optional<Cell> anchor = anchor();
        cells.reload();
        layers.fitNumbers(cells);
        if (before != cells.rows().size()) {
            quietly(() -> {
                table.refresh();
                anchor.ifPresent(cell -> layers.selection.selectCell(
                        cell.column(), Math.min(cell.row(), cells.rows().size()), false, false));
            });
        }
        table.redraw();
    }

    public List<EObject> selectedRows() {
        return layers.selection.getSelectedRowPositions().stream()
                .flatMap(range -> IntStream.range(range.start, range.end).boxed())
                .sorted()
                .flatMap(row -> cells.row(row).stream())
                .toList();
    }

    /** Follows a selection made elsewhere. */
    public void showSelected(List<? extends EObject> objects) {
        Set<EObject> wanted = new HashSet<>(objects);
        int[] rows = IntStream.range(0, cells.rows().size())
                .filter(row -> wanted.contains(cells.rows().get(row)))
                .toArray();
        if (rows.length > 0 && !wanted.equals(new HashSet<>(selectedRows()))) {
            quietly(() -> table.doCommand(new SelectRowsCommand(layers.selection, 0, rows, false, false, rows[0])));
        }
    }

    /** Puts the cursor in the cell of this object's field, and tells whether the table has one. */
    public boolean focus(EObject object, String key) {
        for (int column = 0; column < cells.columns.size(); column++) {
            int row =
                    cells.rows().indexOf(cells.columns.get(column).holder().isPresent() ? object.eContainer() : object);
            if (row >= 0
                    && (key.isEmpty()
                            || cells.columns.get(column).field().key().equals(key)
                                    && cells.owner(new Cell(column, row)).equals(Optional.of(object)))) {
                select(column, row, false);
                return true;
            }
        }
        return false;
    }

    /** Moves the cursor to a cell, or extends the selection to it. */
    public void select(int column, int row, boolean extend) {
        layers.selection.selectCell(
                Math.max(0, Math.min(column, cells.columns.size() - 1)),
                Math.max(0, Math.min(row, cells.rows().size())),
                extend,
                false);
        anchor().ifPresent(cell -> layers.viewport.moveCellPositionIntoViewport(cell.column(), cell.row()));
        table.redraw();
        table.setFocus();
        selectionChanged();
    }

    private void quietly(Runnable change) {
        quiet = true;
        change.run();
        quiet = false;
    }

    private Optional<Cell> anchor() {
        PositionCoordinate anchor = layers.selection.getSelectionAnchor();
        return anchor.columnPosition < 0 || anchor.rowPosition < 0
                ? Optional.empty()
                : Optional.of(new Cell(anchor.columnPosition, anchor.rowPosition));
    }

    private List<Cell> chosen() {
        return Arrays.stream(layers.selection.getSelectedCellPositions())
                .map(at -> new Cell(at.columnPosition, at.rowPosition))
                .sorted(Comparator.comparingInt(Cell::row).thenComparingInt(Cell::column))
                .toList();
    }

    private void selectionChanged() {
        anchor().ifPresent(cell -> say(
                Values.heading(cells.columns.get(cell.column()).field())
                        + cells.fault(cell)
                                .map(fault -> ": " + Words.of(fault.reason()))
                                .orElse(""),
                cells.fault(cell).isPresent()));
        if (!quiet) {
            table.getDisplay().asyncExec(() -> {
                if (!table.isDisposed() && !selectedRows().isEmpty()) {
                    onSelect.accept(selectedRows());
                }
            });
        }
    }

    private void say(String text, boolean fault) {
        status.setText(text.replace("&", "&&"));
        status.setToolTipText(text);
        status.setForeground(Look.colour(fault ? Colour.RED : Colour.GREY));
    }

    private void menu(Menu menu) {
        Look.item(menu, "copyKeys", this::copy);
        Look.item(menu, "pasteKeys", this::paste);
        Look.item(menu, "fillDownKeys", () -> attempt(() -> cells.fillDown(chosen())));
        Look.item(menu, "clearKeys", () -> attempt(() -> fill("")));
        new MenuItem(menu, SWT.SEPARATOR);
        Look.item(menu, "deleteRowsKeys", this::deleteRows)
                .setEnabled(!selectedRows().isEmpty());
    }

    public void deleteRows() {
        Removal.delete(cells.session, selectedRows());
    }

    private void key(Event event) {
        if (anchor().isEmpty()) {
            select(0, 0, false);
        }
        boolean plain = (event.stateMask & (SWT.MOD1 | SWT.MOD3)) == 0;
        if (Look.isShortcut(event, 'c')) {
            copy();
        } else if (Look.isShortcut(event, 'v')) {
            paste();
        } else if (Look.isShortcut(event, 'd')) {
            attempt(() -> cells.fillDown(chosen()));
        } else if (event.keyCode == SWT.DEL && !plain) {
            deleteRows();
        } else if (event.keyCode == SWT.DEL || event.keyCode == SWT.BS) {
            attempt(() -> fill(""));
        } else if (event.keyCode == SWT.F2 || event.character == ' ' && event.stateMask == 0) {
            choose();
        } else if (plain && event.character > ' ') {
            edit(Character.toString(event.character));
        }
    }

    private void copy() {
        String text = cells.copy(chosen());
        Clipboard clipboard = new Clipboard(table.getDisplay());
        if (!text.isEmpty()) {
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        }
        clipboard.dispose();
    }

    private void paste() {
        String text = clipboard();
        if (!text.isEmpty() && !chosen().isEmpty()) {
            attempt(() -> cells.paste(text, chosen()));
        }
    }

    /** The clipboard's text, or empty. */
    public static String clipboard() {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        Object text = clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return Objects.toString(text, "");
    }

    /** Every chosen cell of the cursor's column takes the text; clearing takes in the other columns too. */
    private void fill(String text) {
        List<Cell> chosen = chosen();
        Map<Cell, String> texts = new LinkedHashMap<>();
        chosen.stream()
                .filter(cell -> (text.isEmpty()
                                || cell.column() == anchor().orElse(cell).column())
                        && (chosen.size() == 1 || cell.row() < cells.rows().size()))
                .forEach(cell -> texts.put(cell, text));
        cells.set("typing", texts);
    }

    private boolean attempt(Runnable change) {
        try {
            change.run();
            refresh();
            selectionChanged();
            return true;
        } catch (Cells.Rejected rejected) {
            say(rejected.getMessage(), true);
            return false;
        }
    }

    private Rectangle bounds(Cell cell) {
        layers.viewport.moveCellPositionIntoViewport(cell.column(), cell.row());
        return table.getBoundsByPosition(
                layers.viewport.getColumnPositionByIndex(cell.column()) + 1,
                layers.viewport.getRowPositionByIndex(cell.row()) + 1);
    }

    /** Offers the cell's choices if it has a few, and otherwise opens its text. */
    private void choose() {
        anchor().ifPresent(cell -> {
            List<String> choices = cells.choices(cell);
            if (choices.isEmpty() || choices.size() > 40) {
                edit(cells.given(cell));
                return;
            }
            Menu menu = new Menu(table);
            choices.forEach(
                    choice -> Look.item(menu, SWT.PUSH, choice.replace("&", "&&"), () -> attempt(() -> fill(choice))));
            Rectangle bounds = bounds(cell);
            menu.setLocation(table.toDisplay(bounds.x, bounds.y + bounds.height));
            menu.setVisible(true);
        });
    }

    private void edit(String initial) {
        Cell cell = anchor().orElseThrow();
        Text text = Look.named(new Text(table, SWT.SINGLE), "cell");
        Rectangle bounds = bounds(cell);
        editor = text;
        text.setBounds(bounds.x, bounds.y, Math.max(bounds.width, 80), bounds.height);
        text.setText(initial);
        text.setFocus();
        text.setSelection(initial.length());
        text.addListener(SWT.Traverse, event -> {
            switch (event.detail) {
                case SWT.TRAVERSE_ESCAPE -> close();
                case SWT.TRAVERSE_RETURN -> commit(text, cell, 0, 1);
                case SWT.TRAVERSE_TAB_NEXT -> commit(text, cell, 1, 0);
                case SWT.TRAVERSE_TAB_PREVIOUS -> commit(text, cell, -1, 0);
                default -> {
                    if (Look.arrow(event).y() == 0) {
                        return;
                    }
                    commit(text, cell, 0, (int) -Look.arrow(event).y());
                }
            }
            event.doit = true;
            event.detail = SWT.TRAVERSE_NONE;
        });
        // A click elsewhere has already moved the selection, so the text goes to its own cell alone.
        text.addListener(SWT.FocusOut, event -> {
            if (editor == text) {
                String typed = text.getText();
                close();
                attempt(() -> cells.set("typing", Map.of(cell, typed)));
            }
        });
    }

    private void commit(Text text, Cell cell, int right, int down) {
        if (attempt(() -> fill(text.getText()))) {
            close();
            select(cell.column() + right, cell.row() + down, false);
        } else {
            text.setBackground(Look.colour(Look.FAULT));
        }
    }

    private void close() {
        Text open = editor;
        editor = null;
        if (open != null) {
            if (open.isFocusControl()) {
                table.forceFocus();
            }
            open.setVisible(false);
            table.getDisplay().asyncExec(open::dispose);
        }
    }
}
