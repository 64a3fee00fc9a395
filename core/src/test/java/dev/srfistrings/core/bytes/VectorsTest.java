package dev.srfistrings.core.bytes;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.concurrent.locks.LockSupport;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class VectorsTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            mixed mode, sharing                  | true
            mixed mode, emulated-client, sharing | false
            interpreted mode, sharing            | false
            """)
    void needsAnOptimisingCompiler(String vmInfo, boolean expected) {
        assertEquals(expected, Vectors.hasOptimisingCompiler(vmInfo));
    }

    @ParameterizedTest
    @CsvSource({"amd64, 16, false", "x86_64, 16, false", "amd64, 32, true", "aarch64, 16, true", "arm, 8, false"})
    void needsVectorsThatTheJitCompiles(String architecture, int vectorBytes, boolean expected) {
        assertEquals(expected, Vectors.fits(architecture, vectorBytes));
    }

    @ParameterizedTest
    @EnumSource(Scan.class)
    void aScanStartsWithWordsUnlessVectorsAreForced(Scan scan) {
        boolean isForced = "always".equals(System.getProperty("srfistrings.vectors"));

        assertEquals(
                isForced ? "OutlinedScanner" : "WordScanner",
                scan.scanner().getClass().getSimpleName());
    }

    @Test
    void theTrialIsWonOnlyByTheFasterScanner() {
        WordScanner sleepy = new WordScanner() {
            @Override
            int asciiEnd(byte[] bytes, int from, int to) {
                LockSupport.parkNanos(from == 0 ? 3_000_000 : 0);
                return super.asciiEnd(bytes, from, to);
            }
        };
        ScannerTrial trial = new ScannerTrial(Scan.ASCII_END);

        assertTrue(trial.isWonBy(WordScanner.WORDS, sleepy));
        assertFalse(trial.isWonBy(sleepy, WordScanner.WORDS));
    }

    @ParameterizedTest
    @EnumSource(Scan.class)
    void theTrialsSamplesSuitEitherScanner(Scan scan) {
        ScannerTrial trial = new ScannerTrial(scan);
        for (int from = 0; from < 64; from++) {
            assertEquals(trial.run(WordScanner.WORDS, from, 3 * from), trial.run(scan.scanner(), from, 3 * from));
        }
    }
}
