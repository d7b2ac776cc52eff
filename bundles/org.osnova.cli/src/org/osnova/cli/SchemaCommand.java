package org.osnova.cli;

import picocli.CommandLine.Command;

/** {@code osnova schema}. */
@Command
final class SchemaCommand implements Runnable {

    private final Osnova root;

    SchemaCommand(Osnova root) {
        this.root = root;
    }

    @Override
    public void run() {
        root.out.print(new Schema(root.language).of(root.catalogue()).pretty());
    }
}
