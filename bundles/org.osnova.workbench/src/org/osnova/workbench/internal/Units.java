package org.osnova.workbench.internal;

import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.MPA;

import java.util.Arrays;
import org.osnova.calc.result.Check;
import org.osnova.text.Unit;

/** The units on screen. Files, and the working, keep the project format's own. */
public enum Units {
    SI,
    TONNES,
    KILOGRAMS;

    /** kN to a tonne-force. */
    private static final double TONNE_FORCE = 9.80665;

    /** A unit on screen, and how many of the file's units make one of it. */
    public record Shown(Unit unit, double factor) {}

    public static Units chosen() {
        return Arrays.stream(values())
                .filter(units -> units.name().equals(Settings.get("units", "")))
                .findFirst()
                .orElse(SI);
    }

    public static Shown shown(Unit unit) {
        Units units = chosen();
        if (units != SI && unit.symbol().startsWith("kN")) {
            return new Shown(new Unit("tf" + unit.symbol().substring(2)), TONNE_FORCE);
        }
        if (units == SI || !unit.equals(KPA) && !unit.equals(MPA)) {
            return new Shown(unit, 1);
        }
        double factor = (units == TONNES ? TONNE_FORCE : 10 * TONNE_FORCE) / (unit.equals(MPA) ? 1000 : 1);
        return new Shown(new Unit(units == TONNES ? "tf/m²" : "kgf/cm²"), factor);
    }

    public static Check shown(Check check) {
        Shown shown = shown(check.unit());
        return new Check(
                check.id(),
                check.name(),
                check.relation(),
                check.demand() / shown.factor,
                check.capacity() / shown.factor,
                shown.unit,
                check.clause());
    }
}
