package rastersim.workload.capture.format;

/** The most that a capture may state. Each is checked before anything is allocated for it. */
final class Limits {
    static final int VERSION = 6;

    /** Bytes in a snappy chunk, packed or not. apitrace writes 1 MiB. */
    static final int CHUNK_BYTES = 16 << 20;

    static final int NAME_BYTES = 4096;
    static final int STRING_BYTES = 16 << 20;

    /** Arguments of a function, members of a structure, frames of a backtrace and properties of the file. */
    static final int MEMBERS = 1024;

    /** Values within the arrays and structures of one call. */
    static final int VALUES = 1 << 21;

    static final int NESTING = 16;
    static final int SIGNATURE_ID = 1 << 20;

    /** Bytes of all the names in all the signatures, which are kept to the file's end. */
    static final int SIGNATURE_BYTES = 8 << 20;

    /** Calls that have been entered and not left: one for each thread of the program. */
    static final int OPEN_CALLS = 256;

    private Limits() {}
}
