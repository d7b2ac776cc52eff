package org.osnova.workbench.internal.widgets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.osnova.exchange.Tabbed;
import org.osnova.model.ModelPackage;
import org.osnova.model.meta.Inputs;
import org.osnova.text.Refusal;
import org.osnova.workbench.internal.Words;
import org.osnova.workbench.internal.session.Session;

/** What an editable table holds and does, apart from its looks. Below the last row stands an empty one, which becomes a row when it is typed into. */
final class Cells {

    /** A cell's place. */
    record Cell(int column, int row) {}

    /** A cell could not take its text, so nothing was changed. */
    static final class Rejected extends RuntimeException {
        private static final long serialVersionUID = 1L;

        final transient Cell cell;

        Rejected(Cell cell, String cause) {
            super(cause);
            this.cell = cell;
        }
    }

    final Session session;
    final List<Column> columns;
    private final Supplier<List<? extends EObject>> source;
    private final Supplier<Optional<EObject>> adder;
    private List<EObject> rows = List.of();

    Cells(
            Session session,
            List<Column> columns,
            Supplier<List<? extends EObject>> source,
            Supplier<Optional<EObject>> adder) {
        this.session = session;
        this.columns = columns;
        this.source = source;
        this.adder = adder;
    }

    List<EObject> rows() {
        return rows;
    }

    void reload() {
        rows = List.copyOf(source.get());
    }

    Optional<EObject> row(int index) {
        return index >= 0 && index < rows.size() ? Optional.of(rows.get(index)) : Optional.empty();
    }

    String given(Cell cell) {
        return row(cell.row).map(columns.get(cell.column)::text).orElse("");
    }

    String shown(Cell cell) {
        String given = given(cell);
        return given.isEmpty()
                ? owner(cell)
                        .map(owner -> Values.standIn(
                                session, owner, columns.get(cell.column).field()))
                        .orElse("")
                : given;
    }

    Optional<EObject> owner(Cell cell) {
        return row(cell.row).flatMap(columns.get(cell.column)::owner);
    }

    Optional<Refusal> fault(Cell cell) {
        return owner(cell)
                .flatMap(owner -> Inputs.fault(owner, columns.get(cell.column).field()));
    }

    List<String> choices(Cell cell) {
        return List.copyOf(Values.choices(
                        owner(cell).orElse(session.project()),
                        columns.get(cell.column).field())
                .values());
    }

    /** Sets the cells as one step of undo, adding rows as needed: all of them, or none. */
    void set(String labelKey, Map<Cell, String> texts) {
        List<EObject> all = new ArrayList<>(rows);
        session.edit(
                Words.text(labelKey),
                () -> texts.forEach((cell, text) -> {
                    try {
                        while (all.size() <= cell.row && !text.isBlank()) {
                            all.add(adder.get().orElseThrow(() -> new Refusal(Words.text("noOwner"))));
                        }
                        if (cell.row < all.size()) {
                            columns.get(cell.column).set(all.get(cell.row), text);
                        }
                    } catch (Refusal refusal) {
                        throw new Rejected(
                                cell,
                                Words.get(
                                        "atCell",
                                        cell.row + 1,
                                        columns.get(cell.column).field().label(),
                                        refusal.reason()));
                    }
                }));
    }

    /** A block from a spreadsheet, from this cell on. A single value goes into every cell chosen. */
    void paste(String clipboard, List<Cell> chosen) {
        List<List<String>> block = Tabbed.parse(clipboard);
        Map<Cell, String> texts = new LinkedHashMap<>();
        if (block.size() == 1 && block.get(0).size() == 1) {
            chosen.forEach(cell -> texts.put(cell, block.get(0).get(0)));
        }
        for (int row = 0; row < block.size(); row++) {
            for (int column = 0; column < block.get(row).size(); column++) {
                Cell cell = new Cell(chosen.get(0).column + column, chosen.get(0).row + row);
                if (cell.column < columns.size()) {
                    texts.put(cell, block.get(row).get(column));
                } else if (!block.get(row).get(column).isBlank()) {
                    throw new Rejected(chosen.get(0), Words.get("tooWide"));
                }
            }
        }
        set("paste", texts);
    }

    /** The given values of the box around the cells. A value in grey is left out, so that pasting it back does not fix it as given. */
    String copy(List<Cell> chosen) {
        List<Integer> across =
                chosen.stream().map(Cell::column).distinct().sorted().toList();
        return Tabbed.print(chosen.stream()
                .map(Cell::row)
                .distinct()
                .sorted()
                .filter(row -> row < rows.size())
                .map(row -> across.stream()
                        .map(column -> given(new Cell(column, row)))
                        .toList())
                .toList());
    }

    /** Gives each cell the value of the top one chosen in its column; a single row takes that of the row above. */
    void fillDown(List<Cell> chosen) {
        boolean single = chosen.stream().map(Cell::row).distinct().count() == 1;
        Map<Integer, String> tops = new HashMap<>();
        Map<Cell, String> texts = new LinkedHashMap<>();
        for (Cell cell : chosen) {
            if (cell.row < rows.size()
                    && columns.get(cell.column).field().feature() != ModelPackage.Literals.IDENTIFIED__ID) {
                texts.put(
                        cell,
                        tops.computeIfAbsent(
                                cell.column,
                                column -> given(single && cell.row > 0 ? new Cell(column, cell.row - 1) : cell)));
            }
        }
        set("fillDown", texts);
    }
}
