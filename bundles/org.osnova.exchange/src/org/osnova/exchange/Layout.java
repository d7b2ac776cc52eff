package org.osnova.exchange;

import java.util.List;

/** A table whose headings are understood. */
record Layout(RawTable table, Target.Table kind, List<Column> columns, List<RawTable.Row> rows, Figures figures) {

    /** @param factor turns its numbers into the project's unit */
    record Column(int index, Heading heading, Target target, double factor, int layer) {}
}
