package rastersim.pipeline.replay;

import java.util.Arrays;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;
import rastersim.fixed.Bits;

/**
 * A string of bits that is being recorded or played. Both ways go through the same calls: each {@code pass} stores its
 * value and returns it while recording, and returns the stored one while playing.
 */
final class Track {
    /** The width of a position. */
    static final int LINK_BITS = Integer.SIZE - 1;

    private static final int LENGTH_BITS = 6;
    private static final int LEAST_WORDS = 16;

    /** Positions have to stay within an int. */
    private static final int MOST_WORDS = 1 << 24;

    /** Is asked before the track grows by that many bytes. Null while playing. */
    private final @Nullable LongConsumer room;

    private long[] words;
    private int position;

    /** Where playing would end, if it followed no more links. */
    private long end;

    /** A blank one, to record on. */
    Track(LongConsumer room) {
        this.room = room;
        words = new long[0];
    }

    /** One that plays a recorded track from its start. Any number can do so at once. */
    Track(Track recorded) {
        room = null;
        words = recorded.words;
        end = recorded.position;
    }

    boolean isRecording() {
        return room != null;
    }

    boolean pass(boolean flag) {
        return pass(flag ? 1 : 0, 1) != 0;
    }

    /** The value is not negative, and fits the bits. */
    int pass(int value, int bits) {
        return (int) passAt(skip(bits), value, bits);
    }

    long pass(long value, int bits) {
        return passAt(skip(bits), value, bits);
    }

    int passNumber(int number) {
        return (int) passNumber((long) number);
    }

    /** Any number, in as few bits as it needs. */
    long passNumber(long number) {
        long signLast = number << 1 ^ number >> 63;
        int bits = 1 + pass(Bits.length(signLast >>> 1), LENGTH_BITS);
        signLast = pass(signLast, bits);
        return signLast >>> 1 ^ -(signLast & 1);
    }

    /** Leaves bits for {@link #passAt} and {@link #follow}, and returns where they start. */
    int skip(int bits) {
        position += bits;
        if (room != null && usedWords() > words.length) grow(room);
        return position - bits;
    }

    /** As {@link #skip}, for a table that may be too large for any track. */
    void reserve(long bits) {
        if (bits > (long) MOST_WORDS * Long.SIZE - position) throw new TapeFullException();
        skip((int) bits);
    }

    /** Passes from 1 to 64 bits that have been skipped. */
    long passAt(int at, long value, int bits) {
        int word = at >>> 6;
        if (room == null) return (words[word] >>> at | words[word + 1] << 1 << ~at) & -1L >>> -bits;
        words[word] |= value << at;
        words[word + 1] |= value >>> 1 >>> ~at;
        return value;
    }

    /** Has a link lead to what is recorded next; while playing, goes where it leads. */
    void follow(int link) {
        int target = (int) passAt(link, position, LINK_BITS);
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
        int spare = Math.max(0, words.length - usedWords());
        words = Arrays.copyOf(words, words.length - spare);
        return (long) spare * Long.BYTES;
    }

    /** With one to spare, as every access spans two. */
    private int usedWords() {
        return (position >>> 6) + 2;
    }

    private void grow(LongConsumer budget) {
        if (usedWords() > MOST_WORDS) throw new TapeFullException();
        int length = Bits.clamp(usedWords() + words.length / 2, LEAST_WORDS, MOST_WORDS);
        budget.accept((long) (length - words.length) * Long.BYTES);
        words = Arrays.copyOf(words, length);
    }
}
