package com.example.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;

import com.example.tools.Document.Position;
import com.example.tools.Document.Range;
import dev.srfistrings.api.Text;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentTest {
    private static final String HEAD = "line\r\n".repeat(1000);

    private static Range range(int startLine, int startColumn, int endLine, int endColumn) {
        return new Range(new Position(startLine, startColumn), new Position(endLine, endColumn));
    }

    @Test
    void editsCountUtf16UnitsAndLeaveSnapshotsAlone() {
        Document document = new Document(HEAD + "😀 one\rtwo");
        Text before = document.snapshot();

        document.edit(range(1000, 3, 1001, 1), "1\n");
        document.edit(range(1000, 99, 1000, 99), "!");
        document.edit(range(5000, 0, 5000, 0), ".");

        assertEquals(HEAD + "😀 1!\nwo.", document.snapshot().toString());
        assertEquals(HEAD + "😀 one\rtwo", before.toString());
    }

    @Test
    void aMatchIsGivenByLineAndColumn() {
        Document document = new Document("7" + HEAD + "😀 Straße, 12 x");
        Pattern number = Pattern.compile("\\d+");

        assertEquals(Optional.of(range(1000, 11, 1000, 13)), document.find(number, new Position(0, 1)));
        assertEquals(Optional.empty(), document.find(number, new Position(1000, 13)));
    }

    @Test
    void savingKeepsEveryLineEnd(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("notes"), HEAD + "é\r");
        Document document = new Document(file);

        document.edit(range(1001, 0, 1001, 0), "\n");
        document.save(file);

        assertEquals(HEAD + "é\r\n", Files.readString(file));
        assertEquals(1002, document.snapshot().lineCount());
    }
}
