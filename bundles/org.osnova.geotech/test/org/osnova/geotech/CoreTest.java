package org.osnova.geotech;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.osnova.text.Language;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Figures worked independently from the formulas, and the limits and symmetries that the mechanics must have. */
class CoreTest {

    static final Material SAND = Material.of("sand", SoilType.FINE_SAND)
            .with(Property.UNIT_WEIGHT, 18.6)
            .with(Property.PARTICLE_UNIT_WEIGHT, 26.6)
            .with(Property.VOID_RATIO, 0.68)
            .with(Property.FRICTION_ANGLE, 31)
            .with(Property.COHESION, 2)
            .with(Property.MODULUS, 24);
    static final Material CLAY = Material.of("clay", SoilType.CLAY)
            .with(Property.UNIT_WEIGHT, 19.6)
            .with(Property.MODULUS, 20)
            .withAquiclude(true);
    static final Profile GROUND = profile(2.5, new Stratum(SAND, 0, 4), new Stratum(CLAY, 4, 20));

    static Profile profile(double water, Stratum... strata) {
        return new Profile(List.of(strata), water, OptionalDouble.empty());
    }

    @ParameterizedTest
    @CsvSource({"1.5, 27.9", "2.5, 46.5", "4, 61.32", "4.000001, 76.32", "6, 115.52"})
    void overburdenJumpsJustBelowTheSeal(double depth, double stress) {
        assertEquals(stress, GROUND.overburden(depth), 0.005);
    }

    @Test
    void designResistance() {
        assertEquals(
                303.48,
                Resistance.of(GROUND, Setting.plain(Edition.SP, 1.5), 2.4).value(),
                0.005);
    }

    @Test
    void resistanceWithoutFriction() {
        Material mud = Material.of("mud", SoilType.MUD)
                .with(Property.UNIT_WEIGHT, 18)
                .with(Property.FRICTION_ANGLE, 0)
                .with(Property.COHESION, 20);
        assertEquals(
                89.8,
                Resistance.of(
                                profile(Double.POSITIVE_INFINITY, new Stratum(mud, 0, 9)),
                                Setting.plain(Edition.SP, 1.5),
                                2)
                        .value(),
                0.05);
    }

    @ParameterizedTest
    @CsvSource({"SNIP, 18.280, 5.161", "DBN, 18.518, 5.402", "SP, 16.351, 3.741"})
    void settlementInEachEdition(Edition edition, double settlement, double depth) {
        Settlement found =
                Summation.of(edition, GROUND, Base.rectangle(2.4, 3), 1.5, 250).run();
        assertEquals(settlement, found.value(), 0.002);
        assertEquals(depth, found.depth().value(), 0.001);
    }

    @Test
    void stressFactors() {
        assertEquals(0.4136, Base.rectangle(1, 1.4).alpha(1), 1e-4);
        assertEquals(0.2845, Base.circle(1).alpha(1), 1e-4);
        assertEquals(0.5498, Base.strip(1).alpha(1), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"0, 81.83", "1, 47.97", "-1, 47.97", "2, 8.39", "-2, 8.39"})
    void aStripIsTheSameOnBothSides(double offset, double stress) {
        assertEquals(stress, 100 * Stress.strip(2, offset, 1), 0.005);
        assertEquals(stress, 100 * Stress.rectangle(1e5, 2, 0, offset, 1), 0.005);
    }

    @Test
    void twoHalvesOfARectangleAddUp() {
        Random random = new Random(1);
        for (int i = 0; i < 200; i++) {
            double u = random.nextDouble(-9, 9);
            double v = random.nextDouble(-9, 9);
            double z = random.nextDouble(9);
            assertEquals(
                    Stress.rectangle(4, 2, u, v, z),
                    Stress.rectangle(2, 2, u - 1, v, z) + Stress.rectangle(2, 2, u + 1, v, z),
                    1e-12);
        }
    }

    @Test
    void pileTables() {
        Material loam = Material.of("loam", SoilType.LOAM).with(Property.LIQUIDITY_INDEX, 0.35);
        assertEquals(2830, PileTables.tip(loam, 8.2), 0.5);
        assertEquals(35.5, PileTables.shaft(loam, 5.5), 0.05);
    }

    @ParameterizedTest
    @EnumSource(Edition.class)
    void splittingALayerChangesNothing(Edition edition) {
        Random random = new Random(2);
        for (int i = 0; i < 30; i++) {
            Material clay = CLAY.with(Property.MODULUS, random.nextDouble(2, 12));
            double cut = random.nextDouble(4.1, 12);
            double pressure = random.nextDouble(0, 400);
            Summation whole = Summation.of(
                    edition,
                    profile(2.5, new Stratum(SAND, 0, 4), new Stratum(clay, 4, 20)),
                    Base.rectangle(2, 3),
                    1.5,
                    pressure);
            Profile split = profile(
                    2.5,
                    new Stratum(SAND, 0, 4),
                    new Stratum(clay, 4, cut),
                    new Stratum(clay, cut, cut + 0.001),
                    new Stratum(clay, cut + 0.001, 20));
            assertEquals(
                    whole.run().value(),
                    whole.withGround(split).run().value(),
                    1e-4 * whole.run().value());
        }
    }

    @Test
    void waterAboveTheGroundCountsAsAtTheGround() {
        assertEquals(
                GROUND.withWaterDepth(0).overburden(6),
                GROUND.withWaterDepth(-3).overburden(6));
    }

    @Test
    void aBaseOnABoundaryOrTheWaterStandsOnWhatIsBelow() {
        assertEquals(CLAY, GROUND.soilAt(4 - 1e-10));
        assertEquals(SAND.submergedUnitWeight(), GROUND.unitWeightAt(2.5));
    }

    @Test
    void reachingBelowTheBoreholeSaysWhereItEnds() {
        List<Text> warnings = new ArrayList<>();
        Summation.of(
                        Edition.SP,
                        profile(9, new Stratum(SAND, 0, 3)).reportingTo(warnings::add),
                        Base.strip(2),
                        1.5,
                        300)
                .run();
        assertTrue(warnings.get(0).plain(Language.EN).contains("ends at 3"));
    }

    @Test
    void aMissingValueIsRefusedOnlyWhereItIsRead() {
        assertEquals("cohesion", assertThrows(Refusal.class, CLAY::cohesion).key());
        assertEquals(19.6, CLAY.unitWeight());
    }

    @Test
    void classBoundariesIgnoreBinaryNoise() {
        assertTrue(Compare.atMost((0.27 - 0.23) / (0.31 - 0.23), 0.5));
    }
}
