package org.osnova.method.fill;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {

    private static final String DEEP = "{'soil':'S','bottom':5}";
    private static final String SAND = "'origin':'planned','material':'sand','age':20";

    private static Result run(String layers, String trait, double width, String analysis) {
        return Bench.run(
                Bench.parse(
                        "{'soils':[{'id':'S','type':'fill','unitWeight':16.4,'particleUnitWeight':26.3,'waterContent':0.17,'frictionAngle':26,'cohesion':2,'modulus':10,'traits':[{'kind':'fill',"
                                + trait
                                + "}]},{'id':'N','type':'fineSand','unitWeight':18,'frictionAngle':30,'cohesion':0,'modulus':20}],'boreholes':[{'id':'B','layers':["
                                + layers + ",{'soil':'N','bottom':20}]}],"
                                + "'foundations':[{'id':'F','kind':'footing','shape':'strip','width':" + width
                                + ",'depth':1.6,'borehole':'B','loads':[{'id':'L','kind':'service','vertical':250}]}],"
                                + "'analyses':[{'id':'A','foundation':'F','method':'fill." + analysis + "}]}"),
                "A");
    }

    private static Result footing(String layers, String trait, double width) {
        return run(layers, trait, width, "footing','settlementLimit':100");
    }

    @Test
    void splittingALayerChangesNothing() {
        String trait = SAND + ",'settled':false,'organicContent':0.05";
        Random random = new Random(8);
        for (int i = 0; i < 5; i++) {
            assertEquals(
                    footing(DEEP, trait, 2).number("totalSettlement"),
                    footing("{'soil':'S','bottom':" + random.nextDouble(0.5, 4.5) + "}," + DEEP, trait, 2)
                            .number("totalSettlement"),
                    1e-3);
        }
    }

    @Test
    void atTheRequiredWidthThePressureEqualsTheResistance() {
        Result sized = footing(DEEP, SAND, footing(DEEP, SAND, 3).number("requiredWidth"));
        assertEquals(sized.number("resistance"), sized.number("pressure"), 1e-6);
    }

    @Test
    void soakingNeverRaisesTheNominalResistanceAndCompactionNeverLowersIt() {
        for (FillOrigin origin : FillOrigin.VALUES) {
            for (FillMaterial material : FillMaterial.VALUES) {
                String trait = "'age':1,'settled':false,'origin':'" + origin + "','material':'" + material + "'";
                double plain = run(DEEP, trait, 2, "assessment'").number("nominalResistance");
                assertTrue(run(DEEP, trait, 2, "assessment','saturated':true").number("nominalResistance") < plain);
                assertTrue(
                        run(DEEP, trait + ",'compacted':true", 2, "assessment'").number("nominalResistance") > plain);
            }
        }
    }

    @Test
    void whatDecidesSafetyHasNoSilentDefault() {
        assertEquals(
                Status.ERROR,
                run(DEEP, "'origin':'landfill','material':'ash','age':50", 2, "assessment'")
                        .status());
        assertEquals(
                Status.ERROR,
                footing(DEEP, "'origin':'landfill','material':'sand','age':50", 2)
                        .status());
        assertEquals(
                Status.ERROR,
                footing(DEEP, "'origin':'planned','material':'sand','age':2", 2).status());
    }
}
