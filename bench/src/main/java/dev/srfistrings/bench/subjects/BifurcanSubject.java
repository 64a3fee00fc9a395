package dev.srfistrings.bench.subjects;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.lacuna.bifurcan.Rope;
import io.lacuna.bifurcan.Ropes;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.List;
import java.util.PrimitiveIterator;
import java.util.function.IntConsumer;

/** Bifurcan's persistent {@link Rope}. */
final class BifurcanSubject implements Subject<Rope> {
    @Override
    public Rope text(String string) {
        return Rope.from(string);
    }

    @Override
    public String string(Rope text) {
        return text.toString();
    }

    @Override
    public int ref(Rope text, int index) {
        return text.nth(index);
    }

    @Override
    public void scan(Rope text, IntConsumer visitor) {
        for (PrimitiveIterator.OfInt characters = text.codePoints(); characters.hasNext(); ) {
            visitor.accept(characters.nextInt());
        }
    }

    @Override
    public Rope slice(Rope text, int start, int end) {
        return text.slice(start, end);
    }

    @Override
    public Rope append(Rope first, Rope second) {
        return first.concat(second);
    }

    @Override
    public int compare(Rope first, Rope second) {
        return first.compareTo(second);
    }

    /** This is what {@link Rope#hashCode} computes and then remembers. */
    @Override
    public int hash(Rope text) {
        return Ropes.hash(text);
    }

    /** A rope is made only from UTF-16. */
    @Override
    public Rope decode(byte[] utf8) {
        return Rope.from(new String(utf8, UTF_8));
    }

    @Override
    public byte[] encode(Rope text) {
        List<ByteBuffer> chunks = new ArrayList<>();
        text.bytes().forEachRemaining(chunks::add);
        byte[] bytes = new byte[chunks.stream().mapToInt(ByteBuffer::remaining).sum()];
        chunks.forEach(ByteBuffer.wrap(bytes)::put);
        return bytes;
    }

    @Override
    public Rope replace(Rope text, int start, int end, Rope inserted) {
        Rope rest = start == end ? text : text.remove(start, end);
        return inserted.size() == 0 ? rest : rest.insert(start, inserted);
    }

    /** Keeps the latest persistent version, since edits in {@link Rope#linear} mode can give the wrong text. */
    @Override
    public Buffer<Rope> buffer(Rope text) {
        return new Buffer<>() {
            private Rope latest = text;

            @Override
            public void set(int index, int ch) {
                latest = latest.remove(index, index + 1).insert(index, Character.toString(ch));
            }

            @Override
            public void replace(int start, int end, Rope inserted) {
                latest = BifurcanSubject.this.replace(latest, start, end, inserted);
            }

            @Override
            public String string() {
                return latest.toString();
            }
        };
    }

    @Override
    public int length(Rope text) {
        return text.size();
    }

    @Override
    public int end(Rope text) {
        return text.size();
    }

    @Override
    public int charAt(Rope text, int position) {
        return text.nth(position);
    }

    @Override
    public Rope cut(Rope text, int from, int to) {
        return text.slice(from, to);
    }

    @Override
    public Rope[] array(List<Rope> texts) {
        return texts.toArray(Rope[]::new);
    }

    @Override
    public String roundTrip(String string) {
        return Rope.from(string).toString();
    }

    @Override
    public Rope appendThree(Rope first, Rope second, Rope third) {
        return first.concat(second).concat(third);
    }

    @Override
    public long sumByCursor(Rope text) {
        long sum = 0;
        for (PrimitiveIterator.OfInt characters = text.codePoints(); characters.hasNext(); ) {
            sum += characters.nextInt();
        }
        return sum;
    }

    @Override
    public Document document(String content) {
        return new BifurcanDocument().holding(content);
    }
}
