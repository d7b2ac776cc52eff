package org.osnova.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.osnova.calc.engine.Installed;

/** The headless application. */
@NonNullByDefault({})
public final class Application implements IApplication {

    @Override
    public Object start(IApplicationContext context) {
        return Osnova.execute(
                Installed.arguments(),
                () -> Installed.catalogue(),
                new FileOutputStream(FileDescriptor.out),
                new FileOutputStream(FileDescriptor.err));
    }

    @Override
    public void stop() {
        // A command runs to its end.
    }
}
