package rastersim.workload.gltf;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import rastersim.input.BadInputException;
import rastersim.input.InputFiles;

/** The binary container: a header, then chunks, each with its length and type. */
record Glb(String json, @Nullable ByteBuffer binary) {
    private static final byte[] MAGIC = "glTF".getBytes(StandardCharsets.US_ASCII);
    private static final int HEADER_BYTES = 12;
    private static final int CHUNK_HEADER_BYTES = 8;
    private static final int JSON_CHUNK = 0x4E4F534A;
    private static final int BINARY_CHUNK = 0x004E4942;

    static boolean isGlb(Path file) {
        return Arrays.equals(InputFiles.head(file, MAGIC.length), MAGIC);
    }

    static Glb read(Path file) {
        ByteBuffer header = ByteBuffer.wrap(InputFiles.head(file, HEADER_BYTES)).order(ByteOrder.LITTLE_ENDIAN);
        if (header.limit() < HEADER_BYTES) throw fault(file, header.limit(), "the file is cut short");
        if (header.getInt(4) != 2) throw fault(file, 4, "GLB version " + header.getInt(4) + " is not read; 2 is");
        long length = Integer.toUnsignedLong(header.getInt(8));
        if (length > InputFiles.size(file)) {
            throw fault(file, 8, "the file is cut short: its header claims " + length + " bytes");
        }
        ByteBuffer bytes = ByteBuffer.wrap(InputFiles.readAll(file)).order(ByteOrder.LITTLE_ENDIAN);
        String json = null;
        ByteBuffer binary = null;
        int at = HEADER_BYTES;
        while (at + CHUNK_HEADER_BYTES <= length) {
            int size = bytes.getInt(at);
            int type = bytes.getInt(at + 4);
            int start = at + CHUNK_HEADER_BYTES;
            if (size < 0 || size > bytes.limit() - start) throw fault(file, at, "a chunk runs past the file's end");
            if (type == JSON_CHUNK && json == null) {
                json = new String(bytes.array(), start, size, StandardCharsets.UTF_8);
            }
            if (type == BINARY_CHUNK && binary == null) binary = bytes.slice(start, size);
            at = start + size;
        }
        if (json == null) throw fault(file, HEADER_BYTES, "there is no JSON chunk");
        return new Glb(json.replaceFirst("^\uFEFF", ""), binary);
    }

    private static BadInputException fault(Path file, int offset, String cause) {
        return new BadInputException(file + ": byte " + offset + ": " + cause);
    }
}
