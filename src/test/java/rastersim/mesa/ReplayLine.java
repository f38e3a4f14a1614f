package rastersim.mesa;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.IntStream;
import rastersim.input.WordReader;

/** The current line of a trace, and the context that it is replayed on. */
record ReplayLine(OsMesa gl, WordReader in) {
    interface Calls {
        void make() throws IOException;
    }

    void call(String function, Object... arguments) {
        gl.call(function, arguments);
    }

    /** Passes each of the line's numbers as a float. */
    void callWithFloats(String function) {
        call(function, IntStream.range(1, in.count()).mapToObj(this::single).toArray());
    }

    /** Enables the capability and makes the calls, unless the line ends in "off" or "none". */
    boolean toggle(int capability, Calls whenOn) throws IOException {
        call(isOn() ? "Enable" : "Disable", capability);
        if (isOn()) whenOn.make();
        return isOn();
    }

    void toggle(int capability) throws IOException {
        toggle(capability, () -> {});
    }

    boolean isOn() {
        return !Set.of("off", "none").contains(in.keyword(in.count() - 1));
    }

    boolean is(int word, String keyword) {
        return in.keyword(word).equals(keyword);
    }

    Path file(int word) {
        return in.file().resolveSibling(in.word(word));
    }

    int keyword(int word) {
        return Gl.of(in.keyword(0), in.keyword(word));
    }

    int whole(int word) {
        return (int) in.number(word);
    }

    float single(int word) {
        return (float) in.number(word);
    }

    double[] numbers(int from) {
        return IntStream.range(from, in.count()).mapToDouble(in::number).toArray();
    }

    /** Four numbers, ending as (0, 0, 0, 1) does where the line has fewer. */
    float[] vector(int from) {
        float[] vector = {0, 0, 0, 1};
        for (int i = 0; i < 4 && from + i < in.count(); i++) vector[i] = single(from + i);
        return vector;
    }
}
