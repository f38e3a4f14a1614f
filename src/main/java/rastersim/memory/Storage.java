package rastersim.memory;

import java.util.Locale;

/**
 * One memory of a design: so many words of so many bits.
 *
 * @param part the stage or FIFO that has it
 */
public record Storage(String part, Kind kind, long words, int widthBits) {
    /** What it holds. */
    public enum Kind {
        FIFO,
        /** The registers that a stage's latency stands for. */
        PIPELINE,
        /** What a stage keeps of the work in hand. */
        REGISTERS,
        /** Recent writes, kept to forward them or to find conflicts. */
        FORWARDING,
        CACHE_DATA,
        CACHE_TAGS,
        CLEAR_FLAGS,
        HIERARCHICAL_Z,
        POST_TRANSFORM_CACHE,
        /** A whole buffer or texture on chip. */
        BUFFER,
        /** Requests that memory has not ended, and room for their data. */
        IN_FLIGHT,
        /** Rows of matrices, and planes. */
        MATRICES,
        LIGHTS,
        MATERIALS,
        STIPPLE,
        /** Where textures are, and how they are read and combined. */
        SAMPLERS,
        /** A program's instructions, its constants, and its temporaries in each lane. */
        PROGRAM,
        CONSTANTS,
        TEMPORARIES,
        /** Any other addressed memory. */
        TABLE;

        /** Whether all its words are used at once, which no RAM allows. */
        public boolean needsRegisters() {
            return this == PIPELINE || this == REGISTERS || this == FORWARDING;
        }

        /** The name in {@code storage.csv}. */
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public long bits() {
        return words * widthBits;
    }
}
