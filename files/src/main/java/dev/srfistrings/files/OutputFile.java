package dev.srfistrings.files;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.UUID;

/** Writes files whole or not at all, so that a failed run leaves an earlier result as it was. */
public final class OutputFile {
    private OutputFile() {}

    /** Refuses a path that {@link #write} could not write, and leaves nothing behind. Call it before long work. */
    public static void checkWritable(Path file) {
        if (Files.isDirectory(file)) {
            throw unwritable(file, "it is a folder");
        }
        if (Files.exists(file) && !Files.isWritable(file)) {
            throw unwritable(file, "permission denied");
        }
        if (isStream(file)) {
            return;
        }
        try {
            Path folder = destination(file).getParent();
            while (folder != null && !Files.exists(folder)) {
                folder = folder.getParent();
            }
            if (folder == null || !Files.isDirectory(folder)) {
                throw unwritable(file, folder + " is not a folder");
            }
            // Only trying tells: permission bits know nothing of read-only file systems or names that are too long.
            Path trial = Files.createDirectory(folder.resolve(draftName()));
            try {
                Files.delete(Files.createFile(trial.resolve(String.valueOf(file.getFileName()))));
            } finally {
                Files.delete(trial);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Writes the content as UTF-8, making any missing folders. */
    public static void write(Path file, String content) {
        write(file, content.getBytes(UTF_8));
    }

    /** Writes the content, making any missing folders. */
    public static void write(Path file, byte[] content) {
        checkWritable(file);
        try {
            if (isStream(file)) {
                Files.write(file, content, StandardOpenOption.APPEND);
            } else {
                replace(destination(file), content);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    private static void replace(Path file, byte[] content) throws IOException {
        Path draft = file.resolveSibling(draftName());
        Path folder = file.getParent();
        if (folder != null && !Files.isDirectory(folder)) {
            Files.createDirectories(folder);
        }
        try {
            Files.write(draft, content, StandardOpenOption.CREATE_NEW);
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
            }
            Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
    }

    /** A pipe or a device, such as {@code /dev/stdout}, must be written to and not replaced. */
    private static boolean isStream(Path file) {
        // A redirected descriptor looks like the regular file behind it.
        return Files.exists(file)
                && (!Files.isRegularFile(file) || file.toString().matches("/dev/(std...|fd/\\d+)"));
    }

    /** Follows symbolic links, so that the move replaces the file and not the link. */
    private static Path destination(Path file) throws IOException {
        return Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
    }

    private static String draftName() {
        return "." + UUID.randomUUID() + ".part";
    }

    private static InputException unwritable(Path file, String reason) {
        return new InputException(file, "cannot be written: " + reason);
    }

    private static InputException unwritable(Path file, IOException cause) {
        return new InputException(file, "cannot be written: " + InputException.reason(cause), cause);
    }
}
