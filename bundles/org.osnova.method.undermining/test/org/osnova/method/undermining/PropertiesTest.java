package org.osnova.method.undermining;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.osnova.calc.result.Result;
import org.osnova.calc.result.Status;
import org.osnova.testkit.Bench;

class PropertiesTest {
    private static final String COMPARTMENT =
            "'method':'undermining.compartment','building':'B','tiltLimit':0.01,'slope':0.002,'strain':0.003,'radius':9000";

    private static Result run(String analysis) {
        return Bench.run(
                Bench.parse(
                        "{'buildings':[{'id':'B','length':60,'height':12}],'foundations':[{'id':'F','kind':'footing','building':'B','x':5,'y':10},{'id':'G','kind':'footing','building':'B','x':5,'y':50}],"
                                + "'analyses':[{'id':'A'," + analysis + "}]}"),
                "A");
    }

    @Test
    void aBoundaryBelongsToTheMilderGroup() {
        assertEquals(
                Group.TWO,
                run("'method':'undermining.site','strain':0.008,'slope':0.01,'radius':3000")
                        .values()
                        .get("group"));
        assertEquals(
                Group.NONE,
                run("'method':'undermining.site','radius':20000").values().get("group"));
        assertEquals(Status.PASS, run("'method':'undermining.site','step':250").status());
        assertEquals(Status.FAIL, run("'method':'undermining.site','step':251").status());
        assertEquals(Status.ERROR, run("'method':'undermining.site'").status());
    }

    @Test
    void theSuggestedCompartmentsJustPass() {
        double count = run(COMPARTMENT).number("compartments");
        assertEquals(
                Status.PASS,
                run(COMPARTMENT + ",'jointWidth':300,'compartmentLength':" + 60 / count)
                        .status());
        assertEquals(
                Status.FAIL,
                run(COMPARTMENT + ",'jointWidth':300,'compartmentLength':" + 60 / (count - 1))
                        .status());
    }

    @Test
    void movementsAreSymmetricAboutTheCentre() {
        Random random = new Random(6);
        for (int i = 0; i < 10; i++) {
            double x = 30 * random.nextDouble();
            assertEquals(
                    List.of(0.0),
                    run(COMPARTMENT + ",'stations':[" + x + "," + -x + "]")
                            .values()
                            .get("differentialDisplacements"));
        }
    }

    @Test
    void foundationsGiveTheStationsAlongTheDirection() {
        assertEquals(
                run(COMPARTMENT + ",'stations':[-20,20]").values(),
                run(COMPARTMENT + ",'direction':90").values());
        assertEquals(
                run(COMPARTMENT + ",'stations':[-30,0,30]").values(),
                run(COMPARTMENT).values());
    }
}
