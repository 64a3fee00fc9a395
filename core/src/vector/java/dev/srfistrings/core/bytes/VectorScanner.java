package dev.srfistrings.core.bytes;

import static jdk.incubator.vector.ByteVector.fromArray;

import jdk.incubator.vector.ByteVector;
import jdk.incubator.vector.VectorMask;
import jdk.incubator.vector.VectorOperators;
import jdk.incubator.vector.VectorSpecies;

/**
 * Scans bytes a vector at a time, and leaves the ends of a range to its superclass. It keeps to operations that the
 * JIT of JDK 17 already compiles to single instructions, and passes no vector to a helper, which the JIT may decline to
 * inline.
 */
final class VectorScanner extends WordScanner {
    private static final VectorSpecies<Byte> SPECIES = ByteVector.SPECIES_PREFERRED;
    private static final int LANES = SPECIES.length();
    private static final int LONGEST_SEQUENCE_BYTES = 4;

    @Override
    int stepBytes() {
        return LANES;
    }

    @Override
    int asciiEnd(byte[] bytes, int from, int to) {
        int offset = from;
        while (offset <= to - LANES
                && !fromArray(SPECIES, bytes, offset).lt((byte) 0).anyTrue()) {
            offset += LANES;
        }
        return super.asciiEnd(bytes, offset, to);
    }

    @Override
    int indexOf(byte[] bytes, int from, int to, byte wanted) {
        int offset = from;
        for (; offset <= to - LANES; offset += LANES) {
            VectorMask<Byte> hits = fromArray(SPECIES, bytes, offset).eq(wanted);
            if (hits.anyTrue()) {
                return offset + hits.firstTrue();
            }
        }
        return super.indexOf(bytes, offset, to, wanted);
    }

    @Override
    int indexOfTriple(byte[] bytes, int from, int to, int triple, int middleBytes, int lastBytes) {
        int offset = from;
        for (; offset <= to - LANES; offset += LANES) {
            VectorMask<Byte> hits = fromArray(SPECIES, bytes, offset)
                    .lanewise(VectorOperators.XOR, (byte) triple)
                    .or(fromArray(SPECIES, bytes, offset + middleBytes)
                            .lanewise(VectorOperators.XOR, (byte) (triple >> 8)))
                    .or(fromArray(SPECIES, bytes, offset + lastBytes)
                            .lanewise(VectorOperators.XOR, (byte) (triple >> 16)))
                    .eq((byte) 0);
            if (hits.anyTrue()) {
                return offset + hits.firstTrue();
            }
        }
        return super.indexOfTriple(bytes, offset, to, triple, middleBytes, lastBytes);
    }

    @Override
    int indexOf(byte[] bytes, int from, int to, Probes probes) {
        int start = from;
        for (; start <= to - LANES; start += LANES) {
            ByteVector differences = fromArray(SPECIES, bytes, start + probes.offset0())
                    .lanewise(VectorOperators.XOR, probes.value(0))
                    .or(fromArray(SPECIES, bytes, start + probes.offset1())
                            .lanewise(VectorOperators.XOR, probes.value(1)))
                    .or(fromArray(SPECIES, bytes, start + probes.offset2())
                            .lanewise(VectorOperators.XOR, probes.value(2)))
                    .or(fromArray(SPECIES, bytes, start + probes.offset3())
                            .lanewise(VectorOperators.XOR, probes.value(3)));
            if (differences.eq((byte) 0).anyTrue()) {
                break;
            }
        }
        return super.indexOf(bytes, start, to, probes);
    }

    @Override
    int countUtf8(byte[] bytes, int from, int to) {
        int continuations = 0;
        int offset = from;
        for (; offset <= to - LANES; offset += LANES) {
            continuations += fromArray(SPECIES, bytes, offset).lt((byte) 0xC0).trueCount();
        }
        return offset - from - continuations + super.countUtf8(bytes, offset, to);
    }

    @Override
    int wellFormedUtf8End(byte[] bytes, int from, int to) {
        if (to - from < 2 * LANES) {
            return super.wellFormedUtf8End(bytes, from, to);
        }
        // Each lane looks three bytes back, so whole characters must fill those first.
        int offset = Utf8.wellFormedEnd(bytes, from, from + 2 * LONGEST_SEQUENCE_BYTES);
        if (offset - from < LONGEST_SEQUENCE_BYTES) {
            return offset;
        }
        offset = skipWellFormed(bytes, offset, to);
        return super.wellFormedUtf8End(bytes, Utf8.startOf(bytes, offset - 1), to);
    }

    /** Returns the offset of the first vector that holds a byte which may not follow the three before it. */
    private static int skipWellFormed(byte[] bytes, int from, int to) {
        int offset = from;
        for (; offset <= to - LANES; offset += LANES) {
            ByteVector current = fromArray(SPECIES, bytes, offset);
            ByteVector back1 = fromArray(SPECIES, bytes, offset - 1);
            ByteVector back2 = fromArray(SPECIES, bytes, offset - 2);
            ByteVector back3 = fromArray(SPECIES, bytes, offset - 3);
            // Only sign bits matter below, and adding a vector to itself moves the next bit there.
            ByteVector pairs2 = back2.and(back2.add(back2));
            ByteVector pairs3 = back3.and(back3.add(back3));
            ByteVector shifted3 = pairs3.add(pairs3);
            ByteVector mustContinue = back1.and(back1.add(back1))
                    .or(pairs2.and(pairs2.add(pairs2)))
                    .or(pairs3.and(shifted3.add(shifted3)));
            ByteVector continues = current.lanewise(VectorOperators.XOR, current.and(current.add(current)));
            VectorMask<Byte> errors = mustContinue
                    .lanewise(VectorOperators.XOR, continues)
                    .lt((byte) 0)
                    .or(current.and((byte) 0xFE).eq((byte) 0xC0))
                    .or(current.add((byte) 0x80).compare(VectorOperators.GT, (byte) (0xF4 - 0x80)))
                    .or(back1.eq((byte) 0xE0).and(current.lt((byte) 0xA0)))
                    .or(back1.eq((byte) 0xED).and(current.compare(VectorOperators.GT, (byte) 0x9F)))
                    .or(back1.eq((byte) 0xF0).and(current.lt((byte) 0x90)))
                    .or(back1.eq((byte) 0xF4).and(current.compare(VectorOperators.GT, (byte) 0x8F)));
            if (errors.anyTrue()) {
                break;
            }
        }
        return offset;
    }

    @Override
    void switchCase(byte[] ascii, int from, int to, byte letterA, byte[] target, int at) {
        byte fromA = (byte) (0x80 - letterA);
        int count = to - from;
        int done = 0;
        for (; done <= count - LANES; done += LANES) {
            ByteVector chars = fromArray(SPECIES, ascii, from + done);
            // The addition wraps the 26 letters round to the 26 lowest values.
            VectorMask<Byte> letters = chars.add(fromA).lt((byte) (Byte.MIN_VALUE + 26));
            chars.blend(chars.lanewise(VectorOperators.XOR, (byte) 0x20), letters)
                    .intoArray(target, at + done);
        }
        super.switchCase(ascii, from + done, to, letterA, target, at + done);
    }
}
