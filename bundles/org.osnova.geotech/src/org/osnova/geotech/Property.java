package org.osnova.geotech;

/** A number that describes a soil, in the units of the project file. */
public enum Property {
    UNIT_WEIGHT("unitWeight"),
    PARTICLE_UNIT_WEIGHT("particleUnitWeight"),
    WATER_CONTENT("waterContent"),
    PLASTIC_LIMIT("plasticLimit"),
    LIQUID_LIMIT("liquidLimit"),
    DRY_UNIT_WEIGHT("dryUnitWeight"),
    VOID_RATIO("voidRatio"),
    SUBMERGED_UNIT_WEIGHT("submergedUnitWeight"),
    SATURATION("saturation"),
    PLASTICITY_INDEX("plasticityIndex"),
    LIQUIDITY_INDEX("liquidityIndex"),
    FRICTION_ANGLE("frictionAngle"),
    COHESION("cohesion"),
    FRICTION_ANGLE_ULTIMATE("frictionAngleUltimate"),
    COHESION_ULTIMATE("cohesionUltimate"),
    MODULUS("modulus"),
    RELOAD_MODULUS("reloadModulus"),
    POISSON_RATIO("poissonRatio");

    private final String key;

    Property(String key) {
        this.key = key;
    }

    /** Its key in the project file. */
    public String key() {
        return key;
    }
}
