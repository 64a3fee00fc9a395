package dev.srfistrings.files;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import dev.srfistrings.files.Trace.Edit;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a trace's JSON as a stream, since a tree of a long one would take many times the memory of its edits. */
final class TraceParser {
    private static final String START = "startContent";
    private static final String END = "endContent";
    private static final String TRANSACTIONS = "txns";
    private static final String PATCHES = "patches";
    private static final String KIND = "kind";
    private static final String PARENTS = "parents";

    private final TextFile file;
    private final JsonParser json;
    private final List<Edit> edits = new ArrayList<>();

    /** Most edits insert one of a few dozen keystrokes, so equal strings are kept once. */
    private final Map<String, String> insertions = new HashMap<>();

    private boolean hasParents;

    TraceParser(TextFile file, JsonParser json) {
        this.file = file;
        this.json = json;
    }

    static boolean hasTraceKey(JsonParser json) throws IOException {
        if (!json.isExpectedStartObjectToken()) {
            json.skipChildren();
            return false;
        }
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            if (Set.of(START, END, TRANSACTIONS).contains(key)) {
                return true;
            }
            json.nextToken();
            json.skipChildren();
        }
        return false;
    }

    Trace parse() throws IOException {
        expect(JsonToken.START_OBJECT, "it must be a JSON object");
        String start = null;
        String end = null;
        List<Edit> found = null;
        for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
            json.nextToken();
            switch (key) {
                case START -> start = content(key);
                case END -> end = content(key);
                case TRANSACTIONS -> found = transactions();
                case KIND -> kind();
                default -> json.skipChildren();
            }
        }
        if (start == null && hasParents) {
            throw concurrent();
        }
        return new Trace(file.name(), required(start, START), required(end, END), required(found, TRANSACTIONS));
    }

    private void kind() throws IOException {
        if (json.getText().equals("concurrent")) {
            throw concurrent();
        }
        json.skipChildren();
    }

    private String content(String key) throws IOException {
        expect(JsonToken.VALUE_STRING, key + " must be a string");
        return wellFormed(json.getText(), key);
    }

    private List<Edit> transactions() throws IOException {
        expect(JsonToken.START_ARRAY, TRANSACTIONS + " must be a list");
        for (int number = 1; json.nextToken() != JsonToken.END_ARRAY; number++) {
            expect(JsonToken.START_OBJECT, "each of " + TRANSACTIONS + " must be an object");
            boolean hasPatches = false;
            for (String key = json.nextFieldName(); key != null; key = json.nextFieldName()) {
                json.nextToken();
                if (key.equals(PATCHES)) {
                    hasPatches = true;
                    patches();
                } else {
                    hasParents |= key.equals(PARENTS);
                    json.skipChildren();
                }
            }
            if (!hasPatches) {
                throw notATrace("transaction " + number + " has no " + PATCHES);
            }
        }
        return edits;
    }

    private void patches() throws IOException {
        expect(JsonToken.START_ARRAY, PATCHES + " must be a list");
        while (json.nextToken() != JsonToken.END_ARRAY) {
            edits.add(edit(json.readValueAsTree(), "edit " + (edits.size() + 1)));
        }
    }

    private Edit edit(JsonNode patch, String name) {
        JsonNode position = patch.path(0);
        JsonNode deleted = patch.path(1);
        JsonNode inserted = patch.path(2);
        if (!position.canConvertToExactIntegral() || !deleted.canConvertToExactIntegral() || !inserted.isTextual()) {
            throw new InputException(
                    file.path(), name + " must be two whole numbers and a string: [position, deleted, \"inserted\"]");
        }
        if (!position.canConvertToInt() || !deleted.canConvertToInt()) {
            throw new InputException(
                    file.path(), name + " is out of range: it deletes " + deleted + " at position " + position);
        }
        String text = insertions.computeIfAbsent(inserted.textValue(), unseen -> wellFormed(unseen, name));
        return new Edit(position.intValue(), deleted.intValue(), text);
    }

    /** A JSON escape can spell half a pair, as recorders that count UTF-16 units do. */
    private String wellFormed(String text, String name) {
        int index = StrictDecoder.unpairedSurrogateIndex(text);
        if (index >= 0) {
            throw new InputException(file.path(), name + " has an unpaired surrogate at character " + index);
        }
        return text;
    }

    private void expect(JsonToken token, String rule) {
        if (!json.hasToken(token)) {
            throw notATrace(rule + " (line " + json.currentTokenLocation().getLineNr() + ")");
        }
    }

    private <T> T required(@Nullable T value, String key) {
        if (value == null) {
            throw notATrace("it has no " + key);
        }
        return value;
    }

    private InputException concurrent() {
        return new InputException(
                file.path(),
                "is a concurrent trace, whose positions count in each author's own version of the text; a flattened"
                        + " (sequential) trace is needed, with " + START + " and edits that apply in order, such as"
                        + " sequential_traces/NAME_flat.json.gz in editing-traces");
    }

    private InputException notATrace(String reason) {
        return new InputException(file.path(), "is not a trace: " + reason);
    }
}
