package org.osnova.testkit;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/**
 * The tests that every plug-in gets by extending this class in its own package: its cases, every recorded formula against its value,
 * its messages in both languages, and a seeded share of random projects ({@code -Dosnova.fuzz=N} sets how many for each method).
 */
public abstract class PluginTest {

    @TestFactory
    public Stream<DynamicTest> audits() {
        return Audit.ofPlugin(getClass().getPackageName()).entrySet().stream()
                .map(audit -> DynamicTest.dynamicTest(audit.getKey(), () -> {
                    List<String> faults = audit.getValue().get();
                    assertTrue(faults.isEmpty(), () -> audit.getKey() + "\n" + String.join("\n", faults));
                }));
    }
}
