package dev.srfistrings.bench;

import dev.srfistrings.api.Backend;
import dev.srfistrings.api.MutableText;
import dev.srfistrings.api.Text;
import dev.srfistrings.api.Textual;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** Backends that supply no SRFI, and all but the first of which misbehave. */
public final class Strangers {
    private Strangers() {}

    /** Right, and with a large table that all its texts share. */
    public static class Plain implements Backend {
        private final byte[] sharedTable = new byte[1 << 20];

        @Override
        public String name() {
            return getClass().getSimpleName().toLowerCase(Locale.ROOT);
        }

        @Override
        public Text text(String string) {
            return new ArrayText(string.codePoints().toArray(), sharedTable);
        }

        @Override
        public MutableText mutable(Textual content) {
            throw new UnsupportedOperationException("no mutable strings");
        }
    }

    /** Takes UTF-16 units for characters. */
    public static final class Utf16 extends Plain {
        @Override
        public Text text(String string) {
            return new ArrayText(string.chars().toArray(), new byte[0]);
        }
    }

    /** Ends its JVM. */
    public static final class Quitter extends Plain {
        @Override
        public Text text(String string) {
            Runtime.getRuntime().halt(7);
            throw new AssertionError();
        }
    }

    /** Ends its JVM when it is given a word, and is right on a long text. */
    public static final class Fragile extends Plain {
        @Override
        public Text text(String string) {
            if (string.length() < 20) {
                Runtime.getRuntime().halt(7);
            }
            return super.text(string);
        }
    }

    /** Never answers. */
    public static final class Sleeper extends Plain {
        @Override
        public Text text(String string) {
            while (true) {
                LockSupport.park();
            }
        }
    }

    private static final class ArrayText implements Text {
        private final int[] characters;

        @SuppressWarnings("unused") // Only there to be reached by JOL.
        private final byte[] table;

        ArrayText(int[] characters, byte[] table) {
            this.characters = characters;
            this.table = table;
        }

        @Override
        public int length() {
            return characters.length;
        }

        @Override
        public int ref(int index) {
            return characters[index];
        }

        @Override
        public String toString() {
            return new String(characters, 0, characters.length);
        }
    }
}
