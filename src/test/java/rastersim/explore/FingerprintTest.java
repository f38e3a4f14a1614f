package rastersim.explore;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import rastersim.command.Command;
import rastersim.command.Recording;
import rastersim.testing.Traces;

class FingerprintTest {
    /** Whether a trace keeps a file or reads it again depends on the heap, which differs between a cluster's nodes. */
    @Test
    void aTextureThatIsReadAgainCountsAsOneThatIsKept() {
        String text = "texture " + Traces.texture(128, new int[128 * 128]) + ";" + Traces.draw("points", 0, 0);
        Path trace = Traces.write(text);
        Recording first = Traces.of(trace);
        Command draw = first.commands().get(0);
        Command drawOfACopy = Traces.of(trace).commands().get(0);
        assertThat(Fingerprint.of(new Recording(first.size(), List.of(draw, drawOfACopy))))
                .isEqualTo(Fingerprint.of(new Recording(first.size(), List.of(draw, draw))));
    }
}
