package org.osnova.method.grouting.internal;

import static org.osnova.text.Unit.DEGREE;
import static org.osnova.text.Unit.KPA;
import static org.osnova.text.Unit.M;
import static org.osnova.text.Unit.MPA;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.osnova.calc.Table;
import org.osnova.calc.Worksheet;
import org.osnova.geotech.CodeTable;
import org.osnova.geotech.Compare;
import org.osnova.geotech.Curve;
import org.osnova.geotech.Material;
import org.osnova.geotech.Profile;
import org.osnova.geotech.Property;
import org.osnova.geotech.SoilType;
import org.osnova.geotech.Trust;
import org.osnova.method.grouting.GroutedFooting;
import org.osnova.method.grouting.GroutingPackage;
import org.osnova.method.grouting.Scheme;
import org.osnova.model.meta.Inputs;

/** The ground after grouting, by the chosen scheme. Depths count from the ground. */
record GroutedGround(GroutedMassif massif, GroutedFooting inputs) {
    private static final CodeTable TREATED =
            CodeTable.load(GroutingPackage.class, "grouting-treated-loess", Trust.UNCHECKED);
    private static final CodeTable COLUMNS =
            CodeTable.load(GroutingPackage.class, "grouting-reinforcement-factor", Trust.UNCHECKED);
    private static final Curve COLUMN_RESISTANCE =
            Curve.of(400, 220, 600, 300, 800, 400, 1000, 550, 1500, 800, 2000, 1200);

    static GroutedGround of(Worksheet sheet, GroutedMassif massif, GroutedFooting inputs) {
        GroutedGround ground = new GroutedGround(massif, inputs);
        if (inputs.getScheme() == Scheme.COMBINED && Compare.atLeast(ground.columnsTop(), massif.bottom())) {
            throw sheet.refuse(
                    inputs,
                    GroutingPackage.Literals.GROUTED_FOOTING__SOLID_THICKNESS,
                    "solidTooThick",
                    M.of(massif.thickness()));
        }
        Table table = sheet.table("treatedSoils")
                .column("soil")
                .symbol("c", KPA)
                .symbol("φ", DEGREE)
                .symbol("E_st", MPA)
                .symbol("E_f", MPA);
        for (Recipe.Target target : massif.soils()) {
            Material grouted = ground.grouted(target.soil());
            table.row(
                    grouted.id(),
                    grouted.cohesion(),
                    grouted.frictionAngle(),
                    grouted.modulus(),
                    massif.loess().wet(target.soil()).peek(Property.MODULUS));
        }
        if (inputs.getTreatedCohesion() == null
                || inputs.getTreatedFrictionAngle() == null
                || inputs.getTreatedModulus() == null) {
            sheet.restsOn(TREATED);
            sheet.warn("tableUsed");
        }
        return ground;
    }

    /** Where the separate columns start; the massif's bottom if it is solid. */
    double columnsTop() {
        return switch (inputs.getScheme()) {
            case SOLID -> massif.bottom();
            case REINFORCED -> massif.place().top();
            case COMBINED ->
                massif.place().top() + Inputs.number(inputs, GroutingPackage.Literals.GROUTED_FOOTING__SOLID_THICKNESS);
        };
    }

    /** m, in the part with columns. */
    double share() {
        return inputs.getScheme() == Scheme.SOLID
                ? 1
                : Inputs.number(inputs, GroutingPackage.Literals.GROUTED_FOOTING__GROUTED_SHARE);
    }

    /** A natural or wetted soil with its weight kept and the strength and modulus of the grouted stone. */
    private Material grouted(Material soil) {
        return soil.with(
                        Property.COHESION,
                        property(soil, GroutingPackage.Literals.GROUTED_FOOTING__TREATED_COHESION, "Cohesion"))
                .with(
                        Property.FRICTION_ANGLE,
                        property(
                                soil,
                                GroutingPackage.Literals.GROUTED_FOOTING__TREATED_FRICTION_ANGLE,
                                "FrictionAngle"))
                .with(
                        Property.MODULUS,
                        inputs.getModulusFactor()
                                * property(soil, GroutingPackage.Literals.GROUTED_FOOTING__TREATED_MODULUS, "Modulus"));
    }

    private double property(Material soil, EStructuralFeature input, String column) {
        if (inputs.eIsSet(input)
                || !massif.loess().isCollapsible(soil)
                || !soil.type().isClayey()) {
            return Inputs.number(inputs, input);
        }
        return TREATED.curve("strength", (soil.type() == SoilType.SANDY_LOAM ? "sandyLoam" : "loam") + column)
                .at(inputs.getStrength());
    }

    /** E_f. */
    private double ungroutedModulus(Material soil) {
        return massif.loess().wet(soil).modulus();
    }

    /** For resistances: wetted, then grouted. */
    Profile wet() {
        return massif.loess().wetted().withSoils(massif.place().top(), massif.bottom(), this::grouted);
    }

    /** For settlement: not wetted, and with the mean modulus of columns and soil. */
    Profile settling() {
        return massif.loess()
                .natural()
                .withSoils(massif.place().top(), columnsTop(), this::grouted)
                .withSoils(columnsTop(), massif.bottom(), soil -> {
                    Material stone = grouted(soil);
                    return stone.with(
                            Property.MODULUS, share() * stone.modulus() + (1 - share()) * ungroutedModulus(soil));
                });
    }

    /** What grouted columns add to the overburden at a depth: the second term of R_a. */
    double columnResistance(Worksheet sheet, double depth) {
        sheet.restsOn(COLUMNS);
        sheet.restsOn(Trust.RECONSTRUCTED, "basis.columns");
        double factor = COLUMNS.across("depth", depth, "", share());
        double stone = COLUMN_RESISTANCE.at(inputs.getStrength());
        if (inputs.getScheme() == Scheme.SOLID) {
            return sheet.calc(
                    "columnResistance", "R_m = 0.6*γ_c3*k_R*R_r", KPA, factor, inputs.getResistanceFactor(), stone);
        }
        Profile natural = massif.loess().natural();
        return sheet.calc(
                "columnResistance",
                "R_m = 0.6*γ_c3*k_R*R_r*(m + (1 - m)*E_f/E_st)",
                KPA,
                factor,
                inputs.getResistanceFactor(),
                stone,
                share(),
                natural.mean(columnsTop(), massif.bottom(), this::ungroutedModulus),
                natural.mean(
                        columnsTop(), massif.bottom(), soil -> grouted(soil).modulus()));
    }

    /** R_a at the top of the columns. */
    double reinforcedResistance(Worksheet sheet) {
        return sheet.calc(
                "reinforcedResistance",
                "R_a = σ_zg + R_m",
                KPA,
                massif.loess().wetted().overburden(columnsTop()),
                columnResistance(sheet, columnsTop()));
    }
}
