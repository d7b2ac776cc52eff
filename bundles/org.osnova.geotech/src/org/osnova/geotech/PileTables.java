package org.osnova.geotech;

import static org.osnova.text.Unit.M;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.osnova.text.Text;

/** Tables 7.2 and 7.3 of SP 24.13330, flat past every end and without their notes. Depths count from the ground. */
public final class PileTables {

    /** Under the tip of a driven pile. */
    public static final CodeTable TIP = CodeTable.load(PileTables.class, "pile-driven-tip", Trust.UNCHECKED);

    /** On the shaft. */
    public static final CodeTable SHAFT = CodeTable.load(PileTables.class, "pile-shaft", Trust.UNCHECKED);

    private static final Map<CodeTable, Map<String, Curve>> COLUMNS = Map.of(TIP, columns(TIP), SHAFT, columns(SHAFT));

    private PileTables() {}

    /** R in kPa under a driven tip. */
    public static double tip(Material soil, double depth) {
        return soil.type().isSand()
                ? COLUMNS.get(TIP).get(soil.type().key()).at(depth)
                : clayey(TIP, soil.liquidityIndex(), depth);
    }

    /** f in kPa on a slice with this mean depth. */
    public static double shaft(Material soil, double depth) {
        SoilType type = soil.type() == SoilType.GRAVELLY_SAND ? SoilType.COARSE_SAND : soil.type();
        return type.isSand()
                ? COLUMNS.get(SHAFT).get(type.key()).at(depth)
                : clayey(SHAFT, soil.liquidityIndex(), depth);
    }

    /** The warning to give, if {@link #tip} reads past an unsafe end of its table. */
    public static Optional<Text> tipWarning(Material soil, double depth) {
        if (Compare.below(depth, 3)) {
            return Optional.of(Words.text("shallowTip", M.of(depth)));
        }
        return !soil.type().isSand() && Compare.above(soil.liquidityIndex(), 0.6)
                ? Optional.of(Words.text("softTip", soil.id()))
                : Optional.empty();
    }

    /** The warning to give, if {@link #shaft} reads past an unsafe end of its table. */
    public static Optional<Text> shaftWarning(Material soil) {
        return !soil.type().isSand() && Compare.above(soil.liquidityIndex(), 1)
                ? Optional.of(Words.text("fluidShaft", soil.id()))
                : Optional.empty();
    }

    /** The shaft between two depths, cut at the layers and into equal slices of at most 2 m. */
    public static List<Stratum> slices(Profile ground, double from, double to) {
        return ground.slices(from, to, 2);
    }

    private static double clayey(CodeTable table, double liquidityIndex, double depth) {
        List<String> names =
                table.columns().stream().filter(name -> name.startsWith("IL")).toList();
        double[] indices = names.stream()
                .mapToDouble(name -> Double.parseDouble(name.substring(2)))
                .toArray();
        return Curve.through(indices, i -> COLUMNS.get(table).get(names.get(i)).at(depth))
                .at(liquidityIndex);
    }

    private static Map<String, Curve> columns(CodeTable table) {
        return table.columns().stream().collect(Collectors.toMap(name -> name, name -> table.curve("depth", name)));
    }
}
