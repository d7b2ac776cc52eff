package org.osnova.workbench.internal.widgets;

import java.util.function.BiFunction;
import java.util.function.IntSupplier;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.nebula.widgets.nattable.NatTable;
import org.eclipse.nebula.widgets.nattable.config.CellConfigAttributes;
import org.eclipse.nebula.widgets.nattable.copy.command.CopyDataToClipboardCommand;
import org.eclipse.nebula.widgets.nattable.data.IDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.data.DefaultCornerDataProvider;
import org.eclipse.nebula.widgets.nattable.grid.layer.ColumnHeaderLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.CornerLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.GridLayer;
import org.eclipse.nebula.widgets.nattable.grid.layer.RowHeaderLayer;
import org.eclipse.nebula.widgets.nattable.layer.DataLayer;
import org.eclipse.nebula.widgets.nattable.layer.LabelStack;
import org.eclipse.nebula.widgets.nattable.painter.cell.TextPainter;
import org.eclipse.nebula.widgets.nattable.painter.cell.decorator.PaddingDecorator;
import org.eclipse.nebula.widgets.nattable.selection.SelectionLayer;
import org.eclipse.nebula.widgets.nattable.style.CellStyleAttributes;
import org.eclipse.nebula.widgets.nattable.style.ConfigAttribute;
import org.eclipse.nebula.widgets.nattable.style.DisplayMode;
import org.eclipse.nebula.widgets.nattable.style.HorizontalAlignmentEnum;
import org.eclipse.nebula.widgets.nattable.style.Style;
import org.eclipse.nebula.widgets.nattable.style.theme.ModernNatTableThemeConfiguration;
import org.eclipse.nebula.widgets.nattable.viewport.ViewportLayer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.widgets.Composite;
import org.osnova.figure.Colour;

/** The NatTable that shows a table's cells: its layers and its styles. */
@NonNullByDefault({})
final class GridLayers {

    final NatTable table;
    final SelectionLayer selection;
    final ViewportLayer viewport;

    private final DataLayer data;

    GridLayers(Composite parent, Cells cells) {
        IDataProvider body = provider(
                cells.columns::size,
                () -> cells.rows().size() + 1,
                (column, row) -> cells.shown(new Cells.Cell(column, row)));
        IDataProvider heads = provider(
                cells.columns::size,
                () -> 1,
                (column, row) -> cells.columns.get(column).heading());
        IDataProvider numbers = provider(
                () -> 1,
                body::getRowCount,
                (column, row) -> row < cells.rows().size() ? Integer.toString(row + 1) : "+");
        data = new DataLayer(body, 70, 22);
        GC gc = new GC(parent);
        for (int i = 0; i < cells.columns.size(); i++) {
            int longest = cells.columns
                    .get(i)
                    .samples()
                    .mapToInt(word -> gc.textExtent(word).x)
                    .max()
                    .orElse(0);
            data.setDefaultColumnWidthByPosition(
                    i, Math.max(cells.columns.get(i).width(), longest + 12));
        }
        gc.dispose();
        data.setConfigLabelAccumulator((labels, column, row) -> label(cells, new Cells.Cell(column, row), labels));
        selection = new SelectionLayer(data);
        selection.unregisterCommandHandler(CopyDataToClipboardCommand.class);
        viewport = new ViewportLayer(selection);
        ColumnHeaderLayer top = new ColumnHeaderLayer(new DataLayer(heads, 70, 40), viewport, selection);
        RowHeaderLayer left = new RowHeaderLayer(new DataLayer(numbers, 42, 22), viewport, selection);
        CornerLayer corner = new CornerLayer(new DataLayer(new DefaultCornerDataProvider(heads, numbers)), left, top);
        table = new NatTable(
                parent,
                NatTable.DEFAULT_STYLE_OPTIONS | SWT.BORDER,
                new GridLayer(viewport, top, left, corner, false),
                true);
        table.setBackground(Look.colour(Colour.WHITE));
        table.setTheme(new Theme());
        style("standIn", CellStyleAttributes.FOREGROUND_COLOR, Look.colour(new Colour(0x8a8f94)));
        style("fault", CellStyleAttributes.BACKGROUND_COLOR, Look.colour(Look.FAULT));
        style("idle", CellStyleAttributes.BACKGROUND_COLOR, Look.colour(new Colour(0xf3f4f5)));
        style("number", CellStyleAttributes.HORIZONTAL_ALIGNMENT, HorizontalAlignmentEnum.RIGHT);
    }

    private static void label(Cells cells, Cells.Cell cell, LabelStack labels) {
        Column column = cells.columns.get(cell.column());
        if (cells.fault(cell).isPresent()) {
            labels.addLabel("fault");
        }
        if (cells.given(cell).isEmpty()) {
            labels.addLabel("standIn");
        }
        if (column.field().isNumeric()) {
            labels.addLabel("number");
        }
        if (cells.row(cell.row()).filter(row -> !column.appliesTo(row)).isPresent()) {
            labels.addLabel("idle");
        }
    }

    private <T> void style(String label, ConfigAttribute<T> attribute, T value) {
        Style style = new Style();
        style.setAttributeValue(attribute, value);
        table.getConfigRegistry()
                .registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.NORMAL, label);
        if (attribute != CellStyleAttributes.BACKGROUND_COLOR) {
            table.getConfigRegistry()
                    .registerConfigAttribute(CellConfigAttributes.CELL_STYLE, style, DisplayMode.SELECT, label);
        }
    }

    private static final class Theme extends ModernNatTableThemeConfiguration {
        Theme() {
            Font font = JFaceResources.getDialogFont();
            defaultFont = font;
            cHeaderFont = font;
            rHeaderFont = font;
            cHeaderSelectionFont = font;
            rHeaderSelectionFont = font;
            defaultSelectionFont = font;
            defaultSelectionBgColor = Look.colour(new Colour(0xd6e6f7));
            defaultSelectionFgColor = Look.colour(Colour.BLACK);
            selectionAnchorSelectionBgColor = Look.colour(new Colour(0xb9d4f1));
            selectionAnchorSelectionFgColor = defaultSelectionFgColor;
            cHeaderBgColor = Look.colour(new Colour(0xeef1f4));
            rHeaderBgColor = cHeaderBgColor;
            cornerBgColor = cHeaderBgColor;
            cHeaderSelectionBgColor = defaultSelectionBgColor;
            rHeaderSelectionBgColor = defaultSelectionBgColor;
            cHeaderSelectionFgColor = defaultSelectionFgColor;
            rHeaderSelectionFgColor = defaultSelectionFgColor;
            cHeaderHAlign = HorizontalAlignmentEnum.CENTER;
            cHeaderCellPainter = new TextPainter(false, true, 0);
            defaultCellPainter = new PaddingDecorator(new TextPainter(), 0, 4, 0, 4);
        }
    }

    /** Widens the columns that would cut one of their first numbers short. */
    void fitNumbers(Cells cells) {
        GC gc = new GC(table);
        for (int column = 0; column < cells.columns.size(); column++) {
            int rows = cells.columns.get(column).field().isNumeric()
                    ? Math.min(cells.rows().size(), 30)
                    : 0;
            for (int row = 0; row < rows; row++) {
                String number = cells.given(new Cells.Cell(column, row));
                int needed = number.length() < 5 ? 0 : Math.min(gc.textExtent(number).x + 14, 130);
                if (needed > data.getColumnWidthByPosition(column)) {
                    data.setColumnWidthByPosition(column, needed, false);
                }
            }
        }
        gc.dispose();
    }

    private static IDataProvider provider(
            IntSupplier columns, IntSupplier rows, BiFunction<Integer, Integer, String> text) {
        return new IDataProvider() {
            @Override
            public Object getDataValue(int column, int row) {
                return text.apply(column, row);
            }

            @Override
            public void setDataValue(int column, int row, Object value) {
                throw new UnsupportedOperationException("Cells are set through the project's stack of undo");
            }

            @Override
            public int getColumnCount() {
                return columns.getAsInt();
            }

            @Override
            public int getRowCount() {
                return rows.getAsInt();
            }
        };
    }
}
