package rastersim.pipeline.replay;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rastersim.fixed.Bits;

/**
 * A string of bytes that is being recorded or played. Both ways go through the same calls: each {@code pass} stores its
 * value and returns it while recording, and returns the stored one while playing.
 */
final class Track {
    private static final VarHandle INTS = MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

    // A number has seven bits in each of its bytes, and the eighth says that more follow.
    private static final int DIGIT_BITS = 7;
    private static final int MORE = 1 << DIGIT_BITS;

    private static final int LEAST_BYTES = 128;
    private static final int MOST_BYTES = 1 << 29;

    /** Is asked before the track grows by that many bytes. Null while playing. */
    private final @Nullable LongConsumer room;

    private byte[] bytes;
    private int position;

    /** Where playing would end, if it followed no more links. */
    private long end;

    /** A blank one, to record on. */
    Track(LongConsumer room) {
        this.room = room;
        bytes = new byte[0];
    }

    /** One that plays a recorded track from its start. Any number can do so at once. */
    Track(Track recorded) {
        room = null;
        bytes = recorded.bytes;
        end = recorded.position;
    }

    boolean isRecording() {
        return room != null;
    }

    boolean pass(boolean flag) {
        return passByte(flag ? 1 : 0) != 0;
    }

    /** From 0 to 255. */
    int passByte(int value) {
        return room == null ? playByte() : recordByte(value);
    }

    int playByte() {
        return bytes[position++] & 0xFF;
    }

    private int recordByte(int value) {
        return passByteAt(skip(1), value);
    }

    int passInt(int value) {
        return room == null ? playInt() : passIntAt(skip(Integer.BYTES), value);
    }

    int playInt() {
        position += Integer.BYTES;
        return (int) INTS.get(bytes, position - Integer.BYTES);
    }

    int passNumber(int number) {
        return (int) passNumber((long) number);
    }

    /** Any number, in as few bytes as it needs. */
    long passNumber(long number) {
        return room == null ? playNumber() : recordNumber(number);
    }

    private long recordNumber(long number) {
        long signLast = number << 1 ^ number >> 63;
        for (; signLast >>> DIGIT_BITS != 0; signLast >>>= DIGIT_BITS) passByte(MORE | ((int) signLast & (MORE - 1)));
        passByte((int) signLast);
        return number;
    }

    private long playNumber() {
        int digit = bytes[position++];
        long signLast = digit & (MORE - 1);
        for (int shift = DIGIT_BITS; digit < 0; shift += DIGIT_BITS) {
            digit = bytes[position++];
            signLast |= (long) (digit & (MORE - 1)) << shift;
        }
        return signLast >>> 1 ^ -(signLast & 1);
    }

    /** Leaves bytes for {@link #passByteAt}, {@link #passIntAt} and {@link #follow}, and returns where they start. */
    int skip(int count) {
        position += count;
        if (position > bytes.length && room != null) grow(room);
        return position - count;
    }

    /** As {@link #skip}, for a table that may be too large for any track. */
    void reserve(long count) {
        if (count > MOST_BYTES - position) throw new TapeFullException();
        skip((int) count);
    }

    int passByteAt(int at, int value) {
        if (room == null) return bytes[at] & 0xFF;
        bytes[at] = (byte) value;
        return value;
    }

    int passIntAt(int at, int value) {
        if (room == null) return (int) INTS.get(bytes, at);
        INTS.set(bytes, at, value);
        return value;
    }

    /** Has a link, which is an int, lead to what is recorded next; while playing, goes where it leads. */
    void follow(int link) {
        int target = passIntAt(link, position);
        end += target - position;
        position = target;
    }

    /** Of a track that is not needed. */
    void skipRest() {
        position = (int) end;
    }

    boolean isPlayedOut() {
        return end == position;
    }

    /** Ends the recording, and returns how many bytes that frees. */
    long trim() {
        int spare = bytes.length - position;
        bytes = Arrays.copyOf(bytes, position);
        return spare;
    }

    private void grow(LongConsumer budget) {
        if (position > MOST_BYTES) throw new TapeFullException();
        int length = Bits.clamp(position + bytes.length / 2, LEAST_BYTES, MOST_BYTES);
        budget.accept(length - bytes.length);
        bytes = Arrays.copyOf(bytes, length);
    }
}
