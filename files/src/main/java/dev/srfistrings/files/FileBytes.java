package dev.srfistrings.files;

import java.io.EOFException;
import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipException;

/** The content of a file or a pipe, unzipped if it is gzipped, and never more than the limit. */
@SuppressWarnings("ArrayRecordComponent") // Never compared or shared, and too large to copy.
record FileBytes(byte[] bytes, boolean gzipped) {
    static final int MAX_MEBIBYTES = 128;
    static final int MAX_BYTES = MAX_MEBIBYTES << 20;

    private static final int CHUNK_BYTES = 1 << 16;
    private static final byte[] GZIP_SIGNATURE = {0x1F, (byte) 0x8B};

    static FileBytes read(Path file) {
        if (Files.isDirectory(file)) {
            throw new InputException(file, "is a folder, not a file");
        }
        try (var in = new PushbackInputStream(Files.newInputStream(file), GZIP_SIGNATURE.length)) {
            if (Files.size(file) > MAX_BYTES) {
                throw tooLarge(file, false);
            }
            byte[] signature = in.readNBytes(GZIP_SIGNATURE.length);
            in.unread(signature);
            if (!Arrays.equals(signature, GZIP_SIGNATURE)) {
                return drain(file, in, false);
            }
            try (var unzipped = new GZIPInputStream(new Unmeasured(in), CHUNK_BYTES)) {
                return drain(file, unzipped, true);
            }
        } catch (EOFException e) {
            throw new InputException(file, "the gzip data is cut off", e);
        } catch (ZipException e) {
            throw new InputException(file, "the gzip data is damaged: " + e.getMessage(), e);
        } catch (IOException e) {
            throw new InputException(file, InputException.reason(e), e);
        }
    }

    /** Unzipping asks what is available to learn whether another member follows, and a pipe cannot say. */
    private static final class Unmeasured extends FilterInputStream {
        Unmeasured(InputStream in) {
            super(in);
        }

        @Override
        public int available() {
            return 1;
        }
    }

    /** Joins the chunks last, so that a refusal never needs more memory than the limit itself. */
    private static FileBytes drain(Path file, InputStream in, boolean gzipped) throws IOException {
        List<byte[]> chunks = new ArrayList<>();
        int byteCount = 0;
        for (byte[] chunk = in.readNBytes(CHUNK_BYTES); chunk.length > 0; chunk = in.readNBytes(CHUNK_BYTES)) {
            byteCount += chunk.length;
            if (byteCount > MAX_BYTES) {
                throw tooLarge(file, gzipped);
            }
            chunks.add(chunk);
        }
        byte[] whole = new byte[byteCount];
        chunks.forEach(ByteBuffer.wrap(whole)::put);
        return new FileBytes(whole, gzipped);
    }

    private static InputException tooLarge(Path file, boolean gzipped) {
        return new InputException(
                file, "is larger than the limit of " + MAX_MEBIBYTES + " MiB" + (gzipped ? " when unzipped" : ""));
    }
}
