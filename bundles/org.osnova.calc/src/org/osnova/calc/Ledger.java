package org.osnova.calc;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.osnova.calc.result.Block;
import org.osnova.calc.result.Check;
import org.osnova.calc.result.Message;
import org.osnova.calc.result.Result;
import org.osnova.geotech.Basis;

/** What a solver has written so far. Every view of one worksheet shares it. */
final class Ledger {

    private static final int MOST_MESSAGES = 100;

    final boolean recording;
    final Monitor monitor;
    final Map<String, Object> values = new LinkedHashMap<>();
    final List<Check> checks = new ArrayList<>();
    final List<Block> working = new ArrayList<>();
    final Set<Basis> bases = new LinkedHashSet<>();
    final List<Proposal> proposals = new ArrayList<>();
    final List<Result.Amount> amounts = new ArrayList<>();
    Optional<Clause> clause = Optional.empty();

    /** While a figure is drawn, so that recording cannot change the messages. */
    volatile boolean deaf;

    private final Set<Message> messages = new LinkedHashSet<>();

    Ledger(boolean recording, Monitor monitor) {
        this.recording = recording;
        this.monitor = monitor;
    }

    void record(Block block) {
        if (recording) {
            working.add(block);
        }
    }

    synchronized void tell(Message message) {
        if (!deaf) {
            messages.add(
                    messages.size() < MOST_MESSAGES || messages.contains(message)
                            ? message
                            : new Message(Message.Severity.WARNING, Words.text("moreMessages")));
        }
    }

    synchronized List<Message> messages() {
        return messages.stream().sorted(Comparator.comparing(Message::severity)).toList();
    }
}
