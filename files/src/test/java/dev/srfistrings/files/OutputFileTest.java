package dev.srfistrings.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OutputFileTest extends Scratch {
    @Test
    void makesMissingFoldersAndLeavesOnlyTheFile() throws IOException {
        Path file = folder.resolve("a/b c/results.json");
        OutputFile.write(file, "λ");

        assertEquals("λ", Files.readString(file));
        assertEquals(List.of(file), list(file.getParent()));
    }

    @Test
    void checkingChangesNothing() throws IOException {
        Path old = file("old", "UTF-8");
        OutputFile.checkWritable(old);
        OutputFile.checkWritable(folder.resolve("a/b/results.json"));

        assertEquals(List.of(old), list(folder));
        assertEquals("old", Files.readString(old));
    }

    @Test
    void replacesTheFileBehindALinkAndKeepsItsPermissions() throws IOException {
        Path old = file("old", "UTF-8");
        Files.setPosixFilePermissions(old, PosixFilePermissions.fromString("rw-------"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), old);
        OutputFile.write(link, "new");

        assertTrue(Files.isSymbolicLink(link));
        assertEquals("new", Files.readString(old));
        assertEquals("rw-------", PosixFilePermissions.toString(Files.getPosixFilePermissions(old)));
    }

    @Test
    void refusesWhatCannotBeWritten() throws IOException {
        Path file = file();
        assertRefused("it is a folder", () -> OutputFile.checkWritable(folder));
        assertRefused(file + " is not a folder", () -> OutputFile.checkWritable(file.resolve("a/results.json")));
        assertRefused("too long", () -> OutputFile.checkWritable(folder.resolve("x".repeat(300))));
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
