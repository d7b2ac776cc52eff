package org.osnova.workbench.internal.widgets;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.osnova.calc.result.Check;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Verdict;

/** A read-only list with columns that sort on a click. It is virtual, so ten thousand rows cost no more than ten. */
public final class Listing<T> {

    private final Table table;
    private final List<Function<T, String>> texts = new ArrayList<>();
    private Function<T, Image> icon = row -> Look.icon(Verdict.NONE);
    private Optional<Comparator<T>> order = Optional.empty();
    private List<T> given = List.of();
    private List<T> rows = List.of();

    public Listing(Composite parent, String id) {
        table = Look.fill(Look.named(new Table(parent, SWT.VIRTUAL | SWT.MULTI | SWT.FULL_SELECTION | SWT.BORDER), id));
        table.setHeaderVisible(true);
        table.addListener(SWT.SetData, event -> {
            // GTK also asks for rows while it removes them.
            if (event.index >= 0 && event.index < rows.size()) {
                T row = rows.get(event.index);
                ((TableItem) event.item)
                        .setText(texts.stream()
                                .map(text -> text.apply(row).replace('\n', ' '))
                                .toArray(String[]::new));
                ((TableItem) event.item).setImage(icon.apply(row));
            }
        });
        table.addListener(SWT.KeyDown, event -> {
            if (Look.isShortcut(event, 'a')) {
                table.selectAll();
                table.notifyListeners(SWT.Selection, new Event());
            }
        });
        table.addListener(SWT.MouseHover, event -> {
            TableItem item = table.getItem(new org.eclipse.swt.graphics.Point(event.x, event.y));
            table.setToolTipText(
                    item == null
                            ? null
                            : IntStream.range(0, texts.size())
                                    .mapToObj(item::getText)
                                    .filter(text -> !text.isEmpty())
                                    .collect(Collectors.joining("\n")));
        });
    }

    public Table table() {
        return table;
    }

    public Listing<T> icon(Function<T, Image> image) {
        icon = image;
        return this;
    }

    /** Sorted as text, but with F2 before F10. */
    public Listing<T> column(String key, int width, Function<T, String> text) {
        return column(
                key,
                width,
                text,
                Comparator.comparing(text.andThen(String::length)).thenComparing(text));
    }

    public Listing<T> column(String key, int width, Function<T, String> text, Comparator<T> rising) {
        TableColumn column = new TableColumn(table, SWT.LEFT);
        column.setText(Words.get(key));
        column.setWidth(width);
        column.addListener(SWT.Selection, event -> {
            boolean up = table.getSortColumn() != column || table.getSortDirection() == SWT.DOWN;
            table.setSortColumn(column);
            table.setSortDirection(up ? SWT.UP : SWT.DOWN);
            order = Optional.of(up ? rising : rising.reversed());
            show(given);
        });
        texts.add(text);
        return this;
    }

    /** The worst check's utilisation, as a figure over a bar. */
    public Listing<T> utilisation(Function<T, Optional<Check>> check) {
        int index = texts.size();
        table.addListener(SWT.PaintItem, event -> {
            int row = event.index == index ? table.indexOf((TableItem) event.item) : -1;
            if (row >= 0 && row < rows.size()) {
                check.apply(rows.get(row))
                        .ifPresent(found -> CheckBars.bar(
                                event.gc,
                                found,
                                new Rectangle(
                                        event.x,
                                        event.y + event.height - 4,
                                        table.getColumn(index).getWidth() - 14,
                                        3)));
            }
        });
        return column(
                "used",
                70,
                row -> check.apply(row).map(found -> Words.of(found.percent())).orElse(""),
                Comparator.comparingDouble(
                        row -> check.apply(row).map(Check::severity).orElse(-1.0)));
    }

    public Listing<T> on(int eventType, Consumer<List<T>> listener) {
        table.addListener(eventType, event -> {
            if (!selected().isEmpty()) {
                listener.accept(selected());
            }
        });
        return this;
    }

    public void show(List<T> all) {
        List<T> selected = selected();
        given = all;
        rows = order.map(rule -> all.stream().sorted(rule).toList()).orElse(List.copyOf(all));
        if (table.getItemCount() != rows.size()) {
            table.setItemCount(rows.size());
        }
        table.clearAll();
        select(selected);
    }

    public List<T> rows() {
        return rows;
    }

    public List<T> selected() {
        return Arrays.stream(table.getSelectionIndices())
                .filter(index -> index < rows.size())
                .mapToObj(rows::get)
                .toList();
    }

    public void select(List<? extends T> objects) {
        Set<T> wanted = new HashSet<>(objects);
        if (!wanted.equals(new HashSet<>(selected()))) {
            table.setSelection(IntStream.range(0, rows.size())
                    .filter(index -> wanted.contains(rows.get(index)))
                    .toArray());
        }
    }
}
