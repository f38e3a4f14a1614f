package rastersim.workload.capture;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import rastersim.input.BadInputException;
import rastersim.testing.capture.Calls;
import rastersim.testing.capture.Captures;
import rastersim.testing.capture.EventWriter;
import rastersim.testing.capture.Packing;
import rastersim.workload.Bytes;
import rastersim.workload.capture.format.CallReader;
import rastersim.workload.gl.call.Call;

class CaptureFormatTest {
    /** Frame n lights pixel n. The blobs make the file several chunks long. */
    private static final String FRAMES = Captures.window(4, 1)
            + IntStream.range(0, 4)
                    .mapToObj(x ->
                            "glClear COLOR_BUFFER_BIT; glBindBuffer ARRAY_BUFFER 1; glBufferData ARRAY_BUFFER 800 i["
                                    + noise(x) + "] 0; glRecti " + x + " 0 " + (x + 1) + " 1" + Captures.SWAP)
                    .collect(Collectors.joining());

    private static String noise(int seed) {
        return new Random(seed).ints(200).mapToObj(Integer::toString).collect(Collectors.joining(" "));
    }

    private static List<Call> calls(byte[] events) {
        List<Call> calls = new ArrayList<>();
        try (CallReader reader = CallReader.open(Captures.write(Packing.SNAPPY.pack(events)))) {
            for (Call call = reader.next(); call != null; call = reader.next()) calls.add(call);
        }
        return calls;
    }

    @ParameterizedTest
    @EnumSource
    void everyContainerGivesTheSameFrames(Packing packing) {
        Path file = Captures.write(packing.pack(Calls.events(FRAMES)));
        assertThat(Captures.draw(file, "3")).isEqualTo(new Captures.Drawn("..W.", List.of()));
    }

    @ParameterizedTest
    @EnumSource
    void aStreamThatStopsWithinACallGivesItsWholeFramesAndAWarning(Packing packing) {
        byte[] events = Calls.events(FRAMES);
        Captures.Drawn drawn =
                Captures.draw(Captures.write(packing.pack(Arrays.copyOf(events, events.length - 400))), "1..");
        assertThat(drawn.picture()).isEqualTo("..W.");
        assertThat(drawn.warnings())
                .containsExactly("is cut short at call 23; the 3 whole frames before that can be used");
    }

    @ParameterizedTest
    @EnumSource(names = {"SNAPPY", "GZIP"})
    void aFileThatStopsWithinItsContainerGivesItsWholeFramesAndAWarning(Packing packing) {
        byte[] file = packing.pack(Calls.events(FRAMES));
        Captures.Drawn drawn = Captures.draw(Captures.write(Arrays.copyOf(file, file.length - 400)), "1..");
        assertThat(drawn.picture()).isEqualTo("..W.");
        assertThat(drawn.warnings()).singleElement().asString().contains("is cut short");
    }

    @Test
    void aBrotliFileThatStopsGivesTheFramesBeforeItsLastWindow() {
        byte[] file = Packing.BROTLI.pack(Calls.events(FRAMES + ("glIsList i[" + noise(0) + "];").repeat(200)));
        Captures.Drawn drawn = Captures.draw(Captures.write(Arrays.copyOf(file, file.length - 400)), "1..");
        assertThat(drawn.picture()).isEqualTo("...W");
        assertThat(drawn.warnings()).singleElement().asString().contains("is cut short");
    }

    @Test
    void everyTypeOfValueIsRead() {
        EventWriter out = new EventWriter().enter("f", 8, 0);
        out.varints(1, 0, 2); // true
        out.varints(1, 1, 5).raw(new Bytes().floats(0.25).toArray());
        out.varints(1, 2, 9, 0, 1).string("GL_FOG").value(0xB60L).value(0xB60L); // an enumeration, at its first use
        out.varints(1, 3, 9, 0).value(-7L); // and at its second
        out.varints(1, 4, 10, 0, 1).string("BIT").varints(4, 5); // a bitmask
        out.varints(1, 5, 12, 0)
                .string("pair")
                .varints(2)
                .string("a")
                .string("b")
                .value(1L)
                .value(2.5);
        out.varints(1, 6, 14).value("for people").varints(13, 0x7F00_1234_5678L); // a pointer, with its text
        out.varints(4, 1, 0, 1).string("libc.so").varints(4, 12, 0); // a backtrace of one frame
        out.varints(0)
                .leave()
                .varints(1, 7)
                .value(List.of(3L))
                .varints(2)
                .value(9L)
                .varints(0); // an output argument
        Call call = calls(out.toArray()).get(0);
        assertThat(IntStream.of(0, 1, 2, 3, 4).mapToObj(call::number)).containsExactly(1.0, 0.25, 2912.0, -7.0, 5.0);
        assertThat(call.unknown(2)).hasMessage("with GL_FOG");
        assertThat(call.array(5).number(1)).isEqualTo(2.5);
        assertThat(call.address(6)).isEqualTo(0x7F00_1234_5678L);
        assertThat(call.array(7).integer(0)).isEqualTo(3);
        assertThat(call.result).isEqualTo(9);
    }

    @Test
    void callsOfSeveralThreadsComeInTheOrderOfTheirReturns() {
        EventWriter out = new EventWriter()
                .enter("slow", 0, 1)
                .varints(0)
                .enter("quick", 0, 2)
                .varints(0);
        assertThat(calls(out.varints(1, 1, 0, 1, 0, 0).toArray()))
                .extracting(call -> call.name() + " " + call.number + " " + call.thread)
                .containsExactly("quick 1 2", "slow 0 1");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 0 8 1099511627776  | a blob's length is 1099511627776; the limit is
            1 0 7 16777217       | a string's length is 16777217; the limit is 16777216
            1 0 11 2097153       | an array's length is 2097153; the limit is 2097152
            1 0 9 1048577        | a signature's number is 1048577; the limit is 1048576
            1 0 99               | a value is of the unknown type 99
            1 1 0                | an argument's number is 1; the limit is 0
            77                   | a call has the unknown detail 77
            """)
    void damageIsRefusedWithTheCallsNumber(String details, String cause) {
        EventWriter out =
                new EventWriter().call("glFlush", List.of(), null, 0, false).enter("glEnable", 1, 0);
        out.varints(Stream.of(details.split(" ")).mapToLong(Long::parseLong).toArray());
        assertThatThrownBy(() -> calls(out.toArray()))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("call 1: the capture is damaged: " + cause);
    }

    @Test
    void valuesNestedWithoutEndAreRefused() {
        EventWriter out = new EventWriter().enter("glEnable", 1, 0).varints(1, 0);
        for (int i = 0; i < 100_000; i++) out.varints(11, 1);
        assertThatThrownBy(() -> calls(out.toArray()))
                .hasMessageContaining("the nesting of values is 17; the limit is 16");
    }

    @Test
    void aCallWithTooFewArgumentsIsRefusedByNumberAndName() {
        assertThatThrownBy(() -> Captures.row("glTranslatef 1 2"))
                .isInstanceOf(BadInputException.class)
                .hasMessageContaining("call 6 (glTranslatef): the capture is damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "at", "rtrace 1\nsize 4 4\n", "at\u00ff\u00ff\u00ff\u00ff"})
    void anotherKindOfFileIsRefused(String text) {
        Path file = Captures.write(text.getBytes(StandardCharsets.ISO_8859_1));
        assertThatThrownBy(() -> Captures.draw(file, null)).hasMessageContaining("is not an apitrace capture");
    }
}
