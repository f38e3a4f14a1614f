package rastersim.pipeline.replay;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TrackTest {
    private final Track recording = new Track(bytes -> {});

    @ParameterizedTest
    @CsvSource({"0, 1", "63, 1", "-64, 1", "64, 2", "-8193, 3", "9223372036854775807, 10", "-9223372036854775808, 10"})
    void aNumberTakesAByteForEachSevenBitsWithItsSign(long number, int bytes) {
        recording.passNumber(number);
        assertThat(recording.skip(0)).isEqualTo(bytes);
        recording.trim();
        Track playing = new Track(recording);
        assertThat(playing.passNumber(0L)).isEqualTo(number);
        assertThat(playing.isPlayedOut()).isTrue();
    }

    @Test
    void bytesAreUnsignedAndIntsKeepAllTheirBits() {
        recording.passByte(0xFE);
        recording.passInt(0x8000_0001);
        recording.trim();
        Track playing = new Track(recording);
        assertThat(playing.playByte()).isEqualTo(0xFE);
        assertThat(playing.playInt()).isEqualTo(0x8000_0001);
    }
}
