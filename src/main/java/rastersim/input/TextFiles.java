package rastersim.input;

import static java.nio.charset.StandardCharsets.UTF_16BE;
import static java.nio.charset.StandardCharsets.UTF_16LE;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;

/** Opens text in whatever encoding an editor saved it. */
public final class TextFiles {
    private static final int SIGNATURE_BYTES = 4;

    private TextFiles() {}

    /**
     * The file's characters, without a byte-order mark. UTF-32 is known by its mark, and UTF-16 by its mark or by the
     * zero bytes of its first two letters. All else is UTF-8, in which a stray byte is read as Windows-1252.
     *
     * @throws BadInputException when the file is missing, unreadable or a folder
     */
    public static Reader open(Path file) {
        InputStream bytes = InputFiles.open(file);
        try {
            return decode(new PushbackInputStream(bytes, SIGNATURE_BYTES));
        } catch (IOException e) {
            InputFiles.close(bytes);
            throw InputFiles.unreadable(file, e);
        }
    }

    /** A text of our own that the jar carries beside a class. */
    public static String resource(Class<?> owner, String name) {
        try (InputStream in = Objects.requireNonNull(owner.getResourceAsStream(name), "the build left out " + name)) {
            return new String(in.readAllBytes(), UTF_8);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static Reader decode(PushbackInputStream in) throws IOException {
        byte[] head = in.readNBytes(SIGNATURE_BYTES);
        String signature = HexFormat.of().formatHex(head);
        if (signature.equals("fffe0000")) return new InputStreamReader(in, Charset.forName("UTF-32LE"));
        if (signature.equals("0000feff")) return new InputStreamReader(in, Charset.forName("UTF-32BE"));
        int mark = signature.startsWith("efbbbf") ? 3 : signature.matches("(fffe|feff).*") ? 2 : 0;
        in.unread(head, mark, head.length - mark);
        if (signature.matches("fffe.*|((?!00)..00){2}")) return new InputStreamReader(in, UTF_16LE);
        if (signature.matches("feff.*|(00(?!00)..){2}")) return new InputStreamReader(in, UTF_16BE);
        return new LenientUtf8Reader(in);
    }
}
