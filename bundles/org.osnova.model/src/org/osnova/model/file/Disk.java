package org.osnova.model.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.osnova.model.meta.Names;
import org.osnova.text.Refusal;
import org.osnova.text.Text;

/** Reads files within a limit and replaces them in one step. A failure is a {@link Refusal} that says why. */
public final class Disk {

    /** The largest file that is read, in bytes. */
    public static final long LARGEST = 100_000_000;

    /** Writes a file's bytes. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    private Disk() {}

    public static byte[] read(Path file) {
        try {
            if (Files.isDirectory(file)) {
                throw new Refusal(Names.WORDS.text("isFolder"));
            }
            if (Files.size(file) <= LARGEST) {
                try (InputStream in = Files.newInputStream(file)) {
                    // A pipe has no size, so the limit is kept while reading too.
                    byte[] bytes = in.readNBytes((int) LARGEST + 1);
                    if (bytes.length <= LARGEST) {
                        return bytes;
                    }
                }
            }
            throw new Refusal(Names.WORDS.text("fileTooLarge", LARGEST / 1_000_000));
        } catch (IOException e) {
            throw new Refusal(Names.WORDS.text("cannotRead", cause(e)));
        }
    }

    /** Writes beside the file, flushes to the disk and renames, so that the file is always the old one or the new one, whole. */
    public static void write(Path file, Content content) {
        Path draft = null;
        try {
            boolean exists = Files.exists(file);
            Path target = exists ? file.toRealPath() : file.toAbsolutePath();
            if (exists && !Files.isRegularFile(target)) {
                throw new Refusal(Names.WORDS.text("isFolder"));
            }
            if (exists && !Files.isWritable(target)) {
                throw new AccessDeniedException(target.toString());
            }
            draft = target.resolveSibling(
                    ".osnova-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
            try (FileChannel channel =
                    FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream out = new BufferedOutputStream(Channels.newOutputStream(channel)) {
                    @Override
                    public void close() throws IOException {
                        flush();
                    }
                };
                content.writeTo(out);
                out.flush();
                channel.force(true);
            }
            if (exists) {
                keepPermissions(target, draft);
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (IOException e) {
            throw new Refusal(Names.WORDS.text("cannotWrite", cause(e)));
        } catch (UncheckedIOException e) {
            throw new Refusal(Names.WORDS.text("cannotWrite", cause(e.getCause())));
        } finally {
            if (draft != null) {
                draft.toFile().delete();
            }
        }
    }

    private static void keepPermissions(Path target, Path draft) {
        try {
            Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
        } catch (IOException | UnsupportedOperationException e) {
            // Windows and some network shares have none; the content matters more.
            return;
        }
    }

    private static Text cause(IOException error) {
        if (error instanceof NoSuchFileException) {
            return Names.WORDS.text("noSuchFile");
        }
        if (error instanceof AccessDeniedException) {
            return Names.WORDS.text("accessDenied");
        }
        String reason = error instanceof FileSystemException known ? known.getReason() : error.getMessage();
        return Text.of(Objects.toString(reason, error.getClass().getSimpleName()));
    }
}
